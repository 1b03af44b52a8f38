using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>Finds calls of <c>Console.WriteLine</c> that leave out what their author wanted to see.</summary>
internal static partial class PrintingSlips
{
    private const string Dropped =
        "only the text is printed, and what follows its comma is left out. Put a value into text as in `$\"n is {n}\"`.";
    private const string NoDollar = "braces are filled with values only in text that begins with `$`.";
    private const string TypeName = "this prints the name of the list's type. To see its items, use `display`.";

    public static IEnumerable<Mend[]> In(Draft cell, InvocationExpressionSyntax call)
    {
        var isPrinting =
            call.Expression.GetLastToken().Text is nameof(Console.WriteLine) or nameof(Console.Write)
            && cell.Model.GetSymbolInfo(call).Symbol?.ContainingType.Name == nameof(Console);
        return isPrinting && Read(cell, call) is { } slip
            ?
            [
                [slip],
            ]
            : [];
    }

    private static Mend? Read(Draft cell, InvocationExpressionSyntax call) =>
        call.ArgumentList.Arguments switch
        {
            [{ Expression: LiteralExpressionSyntax { Token.Value: string format } }, _, ..]
                when !format.Contains('{', StringComparison.Ordinal) => OfDropped(call.ArgumentList, format),
            [{ Expression: LiteralExpressionSyntax { Token.Value: string text } literal }]
                when NamesVariable(cell, text, literal.SpanStart) => new(
                NoDollar,
                literal.Span,
                Mend.Insert(literal.SpanStart, "$")
            ),
            [var only] when PrintsItsType(cell.TypeOf(only.Expression)) => Mend.Replace(
                TypeName,
                call.Expression.Span,
                "display"
            ),
            _ => null,
        };

    private static Mend OfDropped(ArgumentListSyntax list, string format)
    {
        var (all, dropped) = (list.Arguments.Span, list.Arguments[1].Span);

        // Joining would print a %f as it stands.
        return PercentFormat().IsMatch(format)
            ? new($"{Dropped} Three decimals are `{{x:F3}}`.", dropped)
            : new(Dropped, dropped, Mend.Insert(all.Start, "string.Join(\" \", "), Mend.Insert(all.End, ")"));
    }

    private static bool NamesVariable(Draft cell, string text, int position) =>
        NameInBraces()
            .Matches(text)
            .SelectMany(hole => cell.Model.LookupSymbols(position, name: hole.Groups[1].Value))
            .Any(symbol => symbol is IFieldSymbol or ILocalSymbol or IParameterSymbol);

    private static bool PrintsItsType(ITypeSymbol? type) =>
        Types.IsList(type) && type is not IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Char };

    [GeneratedRegex("%[0-9.]*[dfgeis]")]
    private static partial Regex PercentFormat();

    // After _ or ^, braces belong to a formula.
    [GeneratedRegex(@"(?<![\w^{}])\{(\p{L}\w*)(:[A-Z][0-9]*)?\}")]
    private static partial Regex NameInBraces();
}
