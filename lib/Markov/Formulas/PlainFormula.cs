using System.Diagnostics;

namespace Markov;

/// <summary>Formulas as one line of plain text.</summary>
internal static class PlainFormula
{
    private const string Ordinary = "0123456789+−nktT";
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵏᵗᵀ";
    private const string Lowered = "₀₁₂₃₄₅₆₇₈₉₊₋ₙₖₜ";

    public static string Write(Formula formula) =>
        formula switch
        {
            Formula.Number number => number.Digits,
            Formula.Identifier identifier => identifier.Name,
            Formula.Text text => text.Words,
            Formula.Operator { IsPrefix: true } prefix => prefix.Symbol,
            Formula.Operator { Symbol: "·" or "×" } tight => tight.Symbol,
            Formula.Operator { Symbol: "," or ";" } mark => mark.Symbol + " ",
            Formula.Operator infix => $" {infix.Symbol} ",
            Formula.Row row => string.Concat(
                row.Parts.Select((part, i) => IsFactor(row, i) ? $"({part})" : part.ToString())
            ),
            Formula.Ratio ratio => $"{(IsSum(ratio.Top) ? $"({ratio.Top})" : ratio.Top)}/{Atom(ratio.Bottom)}",
            Formula.Power power => Atom(power.Base) + (Script(power.Exponent, Raised) ?? "^" + Atom(power.Exponent)),
            Formula.Subscript subscript => subscript.Base
                + (Script(subscript.Index, Lowered) ?? $"[{subscript.Index}]"),
            Formula.Root root => "√" + Atom(root.Radicand),
            Formula.Fenced fenced => fenced.Open + fenced.Inner + fenced.Close,
            Formula.Matrix matrix =>
                $"[{string.Join("; ", matrix.Rows.Select(row => string.Join<Formula>(", ", row)))}]",
            _ => throw new UnreachableException(),
        };

    // On one line, "1/2v" would read as 1/(2v), "P^mQ" as P^(mQ), and "√3t" as √(3t).
    private static bool IsFactor(Formula.Row row, int i) =>
        (row.Parts[i] is Formula.Ratio or Formula.Root || HasOpenExponent(row.Parts[i]))
        && i + 1 < row.Parts.Length
        && row.Parts[i + 1] is not Formula.Operator;

    private static bool HasOpenExponent(Formula formula) =>
        formula is Formula.Power power && Script(power.Exponent, Raised) is null && !Atom(power.Exponent).EndsWith(')');

    private static bool IsSum(Formula formula) =>
        formula is Formula.Ratio
        || (
            formula is Formula.Row row
            && row.Parts.Any(part =>
                part is Formula.Operator { IsPrefix: false, Symbol: not ("·" or "×") } || IsSum(part)
            )
        );

    private static string Atom(Formula formula) =>
        formula switch
        {
            Formula.Row { Parts: [var only] } => Atom(only),
            Formula.Row or Formula.Ratio => $"({formula})",
            _ => formula.ToString(),
        };

    private static string? Script(Formula script, string alphabet)
    {
        // Only the spaces around a sign may go: the state "1 2" is not "12".
        var tight = script
            .ToString()
            .Replace(" + ", "+", StringComparison.Ordinal)
            .Replace(" − ", "−", StringComparison.Ordinal);
        var places = tight.Select(letter => Ordinary.IndexOf(letter, StringComparison.Ordinal)).ToList();
        return places.All(place => place >= 0 && place < alphabet.Length)
            ? string.Concat(places.Select(place => alphabet[place]))
            : null;
    }
}
