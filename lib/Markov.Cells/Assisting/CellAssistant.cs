using Markov.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>
/// Completes and explains a cell that is being typed. It asks the compiler and reads variables, and runs nothing. A
/// cursor counts UTF-16 units.
/// </summary>
/// <param name="compile">Reads code as the next cell would be read.</param>
/// <param name="facts">What only the host knows.</param>
internal sealed class CellAssistant(Func<string, CSharpCompilation> compile, INotebookFacts facts)
{
    // Stands for the word at the cursor, which may be missing or spell a keyword so far.
    private const string Placeholder = "__typed";

    public Completions Complete(string cell, int cursor)
    {
        var section = CellSection.At(cell, cursor);
        if (section.Directive is { } start)
        {
            return MagicCommands.Complete(cell, start, cursor);
        }

        if (section.Language != CellSection.CSharp)
        {
            return Completions.None(cursor);
        }

        return OpenString.At(section.Code, cursor) is { } text
            ? CompleteText(text)
            : CompleteWord(section.Code, cursor);
    }

    /// <summary>Help on the name or the call at the cursor, the likeliest form first. Empty if there is neither.</summary>
    public IReadOnlyList<HelpEntry> Inspect(string cell, int cursor)
    {
        var section = CellSection.At(cell, cursor);
        if (section.Directive is { } start)
        {
            return [.. MagicCommands.Describe(cell, start)];
        }

        return section.Language == CellSection.CSharp ? Inspector.At(Read(section.Code), cursor) : [];
    }

    // The parser has then supposed a comma or a semicolon, as it does after a closing quote.
    private static bool FollowsAValue(SyntaxToken word)
    {
        var gap = word.LeadingTrivia.Concat(word.GetPreviousToken().TrailingTrivia);
        var isOnSameLine = !gap.Any(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia));
        return isOnSameLine && word.GetPreviousToken(includeZeroWidth: true).IsMissing;
    }

    // Until its `=` is typed, `var (a, b` is parsed as a call.
    private static bool IsBeingDeclared(SimpleNameSyntax name) =>
        name.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
        && call.Expression is IdentifierNameSyntax { IsVar: true };

    private SemanticModel Read(string code)
    {
        var compilation = compile(code);
        return compilation.GetSemanticModel(compilation.SyntaxTrees[^1]);
    }

    private Completions CompleteText(OpenString text)
    {
        var model = Read(text.ClosedCode);
        var literal = model.SyntaxTree.GetRoot().FindToken(text.Start - 1).Parent!;
        var fitting = new WantedTexts(model, facts).At(literal, text.Typed).ToList();
        var whole = fitting.FindAll(text.Tail.IsKeptBy);
        return whole.Count > 0
            ? new(text.Start, text.End + text.Tail.Letters.Length, [.. whole.Select(text.Offer)])
            : new(text.Start, text.End, [.. fitting.Select(text.Offer)]);
    }

    private Completions CompleteWord(string code, int cursor)
    {
        var word = TypedWord.At(code, cursor);
        if (word.Typed is [>= '0' and <= '9', ..])
        {
            return Completions.None(cursor);
        }

        var (before, tail) = (code[..word.Start], WordTail.At(code, cursor, word.Typed));
        Completion[] whole =
        [
            .. Between(before, word.Typed, code[word.End..]).Where(item => tail.IsKeptBy(item.Label.TrimStart('@'))),
        ];
        if (whole.Length > 0 || tail.Letters.Length == 0)
        {
            return new(word.Start, word.End, whole);
        }

        return new(word.Start, cursor, [.. Between(before, word.Typed, $" {code[cursor..]}")]);
    }

    private IEnumerable<Completion> Between(string before, string typed, string after)
    {
        var model = Read(before + Placeholder + after);
        var token = model.SyntaxTree.GetRoot().FindToken(before.Length);

        // Otherwise the word is in a comment or a text, or is a name that is being declared.
        if (token.SpanStart != before.Length || token.Parent is not SimpleNameSyntax name || IsBeingDeclared(name))
        {
            return [];
        }

        // The dot of `[0.5, .25]` begins a decimal.
        if (typed.Length == 0 && before.EndsWith('.') && Receivers.Before(name) is null)
        {
            return [];
        }

        if (FollowsAValue(token))
        {
            return typed.Length == 0 ? [] : Keywords.AfterAValue(typed);
        }

        var texts = typed.Length == 0 ? new WantedTexts(model, facts).At(name, "") : [];
        return texts.Select(OpenString.OfferQuoted).Concat(new WantedNames(model, name, typed).InOrder());
    }
}
