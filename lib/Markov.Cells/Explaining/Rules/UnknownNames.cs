using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Works out why a name is unknown: its cell has not run or has failed, or it lacks its <c>var</c>, quotes or spelling.</summary>
internal sealed class UnknownNames(Draft draft, SimpleNameSyntax name)
{
    private const string Restart = "A restart forgets every cell, so after one run them again from the top.";
    private const string FirstCell = "Run the notebook's first cell, which in a chapter is `#!import setup.csx`.";
    private const string Declare =
        "A variable must be declared the first time it is given a value, with `var` or a type before its name.";

    private static readonly string[] TypeWords = ["int", "double", "string", "bool", "long", "void"];
    private static readonly string[] Namespaces =
    [
        "System.IO",
        "System.Numerics",
        "System.Diagnostics",
        "System.Globalization",
        "System.Threading",
    ];

    private string Word => name.Identifier.ValueText;

    private string Code => Explanation.Code(Word);

    private bool IsInChain =>
        name.Ancestors().OfType<InvocationExpressionSyntax>().Any(call => call.GetFirstToken().Text == nameof(Chain));

    public static IEnumerable<Mend> Read(Fault fault) =>
        fault switch
        {
            { Id: "CS0103" or "CS0246", Node: SimpleNameSyntax name } => new UnknownNames(fault.Draft, name).Readings(),
            { Id: "CS0305", Node: IdentifierNameSyntax name } => new UnknownNames(fault.Draft, name).NotLoaded(),
            { Id: "CS0230" } when fault.Find(@"(?<=\bforeach\s*\(\s*)\w+(?=\s+in\b)") is [var item, ..] =>
            [
                new(Declare, Fault.SpanOf(item), Mend.Insert(item.Index, "var ")),
            ],
            _ => [],
        };

    // Until the course is loaded, Progress is a generic type of .NET.
    private Mend[] NotLoaded() =>
        !FirstCellNames.AreLoaded(draft) && FirstCellNames.Contains(Word)
            ? [new($"{Code} is part of the course, which is not loaded. {FirstCell} {Restart}", name.Span)]
            : [];

    private Mend[] Readings()
    {
        if (NotLoaded() is [_] unloaded)
        {
            return unloaded;
        }

        return
        [
            .. AsArgumentName(),
            .. AsNewVariable(),
            .. FromFailedCell(),
            .. AfterEmptyLoop(),
            .. OutOfItsBlock(),
            .. AsText(),
            .. AsOtherName(),
            Unknown(),
        ];
    }

    private IEnumerable<Mend> AsArgumentName()
    {
        if (
            name.Parent is AssignmentExpressionSyntax { Parent: ArgumentSyntax { Parent: ArgumentListSyntax } } given
            && given.Left == name
        )
        {
            var sign = TextSpan.FromBounds(name.Span.End, given.Right.SpanStart);
            yield return new(
                "An argument's name is followed by a colon, not by `=`.",
                given.OperatorToken.Span,
                new TextChange(sign, ": ")
            );
        }
    }

    private IEnumerable<Mend> AsNewVariable()
    {
        var target = name.Parent is ArgumentSyntax { Parent: TupleExpressionSyntax tuple }
            ? tuple
            : (ExpressionSyntax)name;
        if (
            target.Parent is not AssignmentExpressionSyntax { Parent: StatementSyntax, OperatorToken.Text: "=" } store
            || store.Left != target
        )
        {
            yield break;
        }

        // In x = x + 1, the variable was meant to exist already.
        if (!store.Right.DescendantTokens().Any(token => token.ValueText == Word))
        {
            var near = Spelling.Near(Word, VariablesInScope()).FirstOrDefault();
            var other = near is null || Word.Length < 3 ? "" : $" Or did you mean {Explanation.Code(near)}?";
            yield return new(Declare + other, name.Span, Mend.Insert(target.SpanStart, "var "));
        }
    }

    private IEnumerable<Mend> FromFailedCell()
    {
        if (draft.FailedNames.TryGetValue(Word, out var line))
        {
            var cause =
                $"{Code} comes from a cell that did not compile, so none of that cell was run. Mend it and run it, then run this one again.";
            yield return new(cause, name.Span) { Related = line };
        }
    }

    // In for (…); { … } the block is not the loop's, and so lacks its variable.
    private IEnumerable<Mend> AfterEmptyLoop() =>
        name.Ancestors()
            .OfType<BlockSyntax>()
            .Select(block => block.OpenBraceToken.GetPreviousToken().Parent)
            .OfType<EmptyStatementSyntax>()
            .Where(body => body.Parent is ForStatementSyntax or ForEachStatementSyntax)
            .Select(body =>
                Mend.Guess("This semicolon ends the loop, so the braces after it are not part of it.", body.Span, "")
            );

    private IEnumerable<Mend> OutOfItsBlock()
    {
        var declared = draft
            .Root.DescendantTokens()
            .Where(token => token.ValueText == Word && token.SpanStart < name.SpanStart);
        if (
            declared.Any(token => token.Parent is VariableDeclaratorSyntax or ForEachStatementSyntax or ParameterSyntax)
        )
        {
            var advice = NameHints.AsHandedIn(draft, name) ?? "To use it here, declare it before them.";
            yield return new(
                $"{Code} exists only inside the loop, function or braces that declare it. {advice}",
                name.Span
            );
        }
    }

    private IEnumerable<Mend> AsText()
    {
        if (name.FirstAncestorOrSelf<ArgumentSyntax>() is not { } argument)
        {
            yield break;
        }

        var call = argument.Parent?.Parent as InvocationExpressionSyntax;
        var isId =
            call
                is {
                    Expression: IdentifierNameSyntax
                    {
                        Identifier.Text: "Check" or "Hint" or "Solution" or "Practice" or "Answer"
                    }
                }
            && call.ArgumentList.Arguments[0] == argument
            && argument.Expression.ToString().All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '/' or '-');
        if (isId)
        {
            yield return new(
                "A question's id is text, so it stands between double quotes.",
                argument.Span,
                Mend.Wrap(argument.Expression, "\"", "\"")
            );
        }
        else if (
            name.Parent is ArgumentSyntax or ExpressionElementSyntax
            && TakesState(argument)
            && IsInSomeText(draft, Word)
        )
        {
            yield return new(
                $"No variable is called {Code}. The name of a state stands between double quotes.",
                name.Span,
                Mend.Wrap(name, "\"", "\"")
            );
        }
    }

    private bool TakesState(ArgumentSyntax argument)
    {
        if (argument.Parent?.Parent is ElementAccessExpressionSyntax lookup)
        {
            return Types.IsOurs(draft.TypeOf(lookup.Expression));
        }

        var overloads = argument.Parent?.Parent is InvocationExpressionSyntax call
            ? draft.Model.GetMemberGroup(call.Expression)
            : [];
        var parameters = overloads
            .OfType<IMethodSymbol>()
            .Where(Types.IsOurs)
            .Select(method => CallArguments.ParameterFor(method, argument));
        return parameters.Any(parameter => parameter?.Name is "from" or "to" or "state" or "states" or "path" or "up");
    }

    /// <summary>Whether a word has been typed in quotes, as a state's name is where its chain is made.</summary>
    public static bool IsInSomeText(Draft draft, string word) =>
        draft
            .EarlierCells.Prepend(draft.Tree)
            .SelectMany(cell => cell.GetRoot().DescendantTokens())
            .Where(token => token.Parent is LiteralExpressionSyntax)
            .Any(text => text.ValueText.Split([' ', '\t', '\r', '\n', ',', ';', '|']).Contains(word));

    private IEnumerable<Mend> AsOtherName()
    {
        var call = name.Parent as InvocationExpressionSyntax;
        if (call?.ArgumentList.Arguments is [var first, ..] arguments && HasMember(first.Expression))
        {
            var moved = $"{ForeignCalls.Receiver(first.Expression)}.{Word}({string.Join(", ", arguments.Skip(1))})";
            yield return new(
                $"{Code} is written after the thing that it works on, with a dot.",
                name.Span,
                new TextChange(call.Span, moved)
            );
        }

        var arity = name is GenericNameSyntax generic ? FormattableString.Invariant($"`{generic.Arity}") : "";
        foreach (
            var space in Namespaces.Where(space =>
                draft.Compilation.GetTypeByMetadataName($"{space}.{Word}{arity}") is not null
            )
        )
        {
            yield return new(
                $"{Code} is in `{space}`. Write its full name, or put `using {space};` at the top of the cell.",
                name.Span,
                Mend.Insert(name.SpanStart, $"{space}.")
            )
            {
                IsGuess = true,
            };
        }

        // One letter in the other case is often another variable, as P is beside p.
        var known = Spelling.NamesOf(draft.Model.LookupSymbols(name.SpanStart)).Concat(TypeWords);
        foreach (var meant in Word.Length > 1 ? Spelling.Near(Word, known) : [])
        {
            yield return Mend.Guess(
                $"Nothing is called {Code}. {Spelling.DidYouMean(Word, meant)}",
                name.Identifier.Span,
                meant
            );
        }
    }

    private bool HasMember(ExpressionSyntax value) =>
        draft.TypeOf(value) is { } type
        && draft.Model.LookupSymbols(name.SpanStart, type, Word, includeReducedExtensionMethods: true).Length > 0;

    private IEnumerable<string> VariablesInScope() =>
        Spelling.NamesOf(
            draft.Model.LookupSymbols(name.SpanStart).Where(symbol => symbol.Locations.Any(place => place.IsInSource))
        );

    private Mend Unknown()
    {
        var near = Spelling.Near(Word, VariablesInScope()).FirstOrDefault();
        string?[] sentences =
        [
            $"Nothing is called {Code} yet.",
            near is null ? null : Spelling.DidYouMean(Word, near),
            NameHints.For(draft, name),
            "If another cell declares it, that cell has not been run: run it first.",
            FirstCellNames.AreLoaded(draft) ? Restart : $"The course is not loaded either. {FirstCell} {Restart}",
            Word.Length == 1 && IsInChain
                ? $"To keep it as a symbol, declare it with `var {Word} = Symbol(\"{Word}\");`."
                : null,
            Word is "pi" or "π" ? "The number π is `Math.PI`." : null,
        ];
        return new(string.Join(' ', sentences.OfType<string>()), name.Span);
    }
}
