using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Recognises a name after a dot that its value does not have.</summary>
internal static class Members
{
    private const int ShortestStem = 5;
    private const string Browse = "To see what it has, type the dot and press Tab (Ctrl+Space in VS Code).";

    // What other languages, or other types, call the same thing.
    private static readonly Dictionary<string, string[]> Synonyms = new(StringComparer.OrdinalIgnoreCase)
    {
        ["append"] = ["Add"],
        ["push"] = ["Add"],
        ["length"] = ["Length", "Count"],
        ["size"] = ["Length", "Count"],
        ["len"] = ["Length", "Count"],
        ["mean"] = ["Average"],
        ["T"] = ["Transpose"],
        ["map"] = ["Select"],
        ["filter"] = ["Where"],
        ["Pow"] = ["Power"],
        ["Power"] = ["Pow"],
        ["Ln"] = ["Log"],
        ["SteadyState"] = [nameof(LongRunMethods.Stationary)],
        ["TransitionMatrix"] = [nameof(Chain<>.Matrix)],
        ["P"] = [nameof(Chain<>.Matrix)],
    };

    public static IEnumerable<Mend> Read(Fault fault)
    {
        if (
            fault.Id is not ("CS1061" or "CS0117" or "CS1929" or "CS0234" or "CS0411" or "CS1501")
            || AccessAt(fault) is not { } access
        )
        {
            return [];
        }

        var owner = fault.Draft.TypeOf(access.Expression)
            ?? fault.Model.GetSymbolInfo(access.Expression).Symbol as INamespaceOrTypeSymbol;
        if (owner is null)
        {
            return [];
        }

        var isValue = fault.Model.GetSymbolInfo(access.Expression).Symbol is not INamespaceOrTypeSymbol;
        var known = fault.Model.LookupSymbols(access.SpanStart, owner, includeReducedExtensionMethods: isValue);
        string[] names = [.. Spelling.NamesOf(known)];
        if (names.Contains(access.Name.Identifier.ValueText))
        {
            return [];
        }

        return
        [
            .. OfOtherKind(access, owner),
            .. ForOtherChain(fault.Draft, access, owner),
            .. Misspelt(access, names),
            .. AsState(fault.Draft, access, owner),
            Lacking(fault.Draft, access, owner),
        ];
    }

    private static MemberAccessExpressionSyntax? AccessAt(Fault fault) =>
        fault.Node.Parent as MemberAccessExpressionSyntax ?? fault.Node as MemberAccessExpressionSyntax;

    // What is asked for does not exist, so a name that is spelt like it would do something else.
    private static IEnumerable<Mend> OfOtherKind(MemberAccessExpressionSyntax access, ISymbol owner)
    {
        var cause = (owner, access.Name.Identifier.ValueText.ToUpperInvariant()) switch
        {
            (IArrayTypeSymbol, "ADD" or "APPEND" or "PUSH") =>
                "An array cannot grow. Use a list, as in `List<double> xs = [];`, and then `xs.Add(3);`.",
            ({ Name: nameof(StateMatrix<>) }, "POWER" or "POW") => CourseForms.MatrixPower,
            ({ Name: nameof(StateMatrix<>) }, "INVERSE" or "INV" or "SOLVE") => CourseForms.Inverse,
            _ => null,
        };
        return cause is null ? [] : [new(cause, access.Name.Span)];
    }

    private static IEnumerable<Mend> ForOtherChain(
        Draft draft,
        MemberAccessExpressionSyntax access,
        INamespaceOrTypeSymbol owner
    )
    {
        var otherKind = owner.Name == nameof(DiscreteChain<>) ? typeof(ContinuousChain<>) : typeof(DiscreteChain<>);
        if (
            owner
            is not INamedTypeSymbol
            {
                Name: nameof(DiscreteChain<>) or nameof(ContinuousChain<>),
                TypeArguments: [var entry]
            }
        )
        {
            yield break;
        }

        var other = draft.Compilation.GetTypeByMetadataName(otherKind.FullName!)!.Construct(entry);
        var word = access.Name.Identifier.ValueText;
        if (draft.Model.LookupSymbols(access.SpanStart, other, word, includeReducedExtensionMethods: true).Length > 0)
        {
            yield return new(
                $"{Explanation.Code(word)} is for a `{other.Name}`, and {Short(access.Expression)} is a `{owner.Name}`.",
                access.Name.Span
            );
        }
    }

    private static IEnumerable<Mend> Misspelt(MemberAccessExpressionSyntax access, string[] names)
    {
        var word = access.Name.Identifier.ValueText;
        var synonyms = Synonyms.GetValueOrDefault(word, []).Intersect(names);
        var stems = names.Where(name =>
            name.Length >= ShortestStem && word.StartsWith(name, StringComparison.OrdinalIgnoreCase)
        );
        var meant = synonyms
            .Concat(Spelling.Near(word, names))
            .Concat(stems.OrderByDescending(stem => stem.Length).Take(1))
            .Distinct();
        return meant.Select(name =>
            Mend.Replace(
                $"{Short(access.Expression)} has nothing called {Explanation.Code(word)}. {Spelling.DidYouMean(word, name)}",
                access.Name.Identifier.Span,
                name
            )
        );
    }

    private static IEnumerable<Mend> AsState(Draft draft, MemberAccessExpressionSyntax access, ISymbol owner)
    {
        var word = access.Name.Identifier.ValueText;
        if (Types.IsOurs(owner) && UnknownNames.IsInSomeText(draft, word))
        {
            var place = TextSpan.FromBounds(access.OperatorToken.SpanStart, access.Span.End);
            yield return Mend.Guess("A state is picked with square brackets and quotes.", place, $"[\"{word}\"]");
        }
    }

    private static Mend Lacking(Draft draft, MemberAccessExpressionSyntax access, INamespaceOrTypeSymbol owner)
    {
        var word = access.Name.Identifier.ValueText;
        var isValue = owner is ITypeSymbol && draft.Model.GetSymbolInfo(access.Expression).Symbol is not ITypeSymbol;
        var kind = isValue ? $", whose type is {Explanation.Code(draft.NameOf((ITypeSymbol)owner))}," : "";
        return new(
            $"{Short(access.Expression)}{kind} has nothing called {Explanation.Code(word)}. {Browse}",
            access.Name.Span
        );
    }

    private static string Short(SyntaxNode code) =>
        Explanation.Code(Wording.Shorten(code.ToString().ReplaceLineEndings(" ")));
}
