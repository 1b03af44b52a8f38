using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>
/// Finds what stands directly beside a sign: a number, a name, a call or a bracket. It reads the text, because the
/// compiler groups <c>2*p^2</c> otherwise than mathematics does.
/// </summary>
internal static class Operands
{
    public static TextSpan Before(Draft draft, int sign)
    {
        var end = draft.Masked.AsSpan(0, sign).TrimEnd(' ').Length;
        var start = end;
        for (var depth = 0; start > 0; start--)
        {
            var letter = draft.Masked[start - 1];
            depth -= Nesting(letter);
            if (depth < 0 || (depth == 0 && Nesting(letter) == 0 && !IsInName(letter)))
            {
                break;
            }
        }

        return TextSpan.FromBounds(start, end);
    }

    /// <summary>With its minus sign, if it has one.</summary>
    public static TextSpan After(Draft draft, int sign)
    {
        var text = draft.Masked;
        var start = text.Length - text.AsSpan(sign).TrimStart(' ').Length;
        var end = text.AsSpan(start).StartsWith('-') ? start + 1 : start;
        for (var depth = 0; end < text.Length; end++)
        {
            depth += Nesting(text[end]);
            if (depth < 0 || (depth == 0 && Nesting(text[end]) == 0 && !IsInName(text[end])))
            {
                break;
            }
        }

        return TextSpan.FromBounds(start, end);
    }

    /// <summary>The type of the value that some of the text stands for. Null if it is no value.</summary>
    public static ITypeSymbol? TypeOf(Draft draft, TextSpan operand) =>
        TypeOf(draft, draft.Text.ToString(operand), operand.Start);

    public static ITypeSymbol? TypeOf(Draft draft, string code, int position)
    {
        const SpeculativeBindingOption AsValue = SpeculativeBindingOption.BindAsExpression;
        var value = SyntaxFactory.ParseExpression(code);
        var inner = SyntaxFactory.ParseExpression(code.Trim('(', ')'));
        if (
            value.ContainsDiagnostics
            || draft.Model.GetSpeculativeSymbolInfo(position, inner, AsValue).Symbol is ITypeSymbol
        )
        {
            return null;
        }

        return
            draft.Model.GetSpeculativeTypeInfo(position, value, AsValue).Type is { TypeKind: not TypeKind.Error } type
            ? type
            : null;
    }

    /// <summary>Whether one of some signs stands directly before a place.</summary>
    public static bool Follows(Draft draft, TextSpan operand, params string[] signs)
    {
        var before = draft.Masked[..operand.Start].TrimEnd(' ', '-');
        return signs.Any(sign => before.EndsWith(sign, StringComparison.Ordinal));
    }

    private static bool IsInName(char letter) => char.IsLetterOrDigit(letter) || letter is '_' or '.';

    private static int Nesting(char letter) =>
        letter switch
        {
            '(' or '[' => 1,
            ')' or ']' => -1,
            _ => 0,
        };
}
