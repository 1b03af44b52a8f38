using System.Diagnostics;

namespace Markov;

/// <summary>Formulas as LaTeX that needs only amsmath.</summary>
internal static class LatexFormula
{
    // The bmatrix of amsmath stops with an error past this many columns.
    private const int WidestBmatrix = 10;

    public static string Write(Formula formula) =>
        formula switch
        {
            Formula.Number number => number.Digits,
            Formula.Identifier { Name.Length: 1 } letter => LatexText.InMath(letter.Name),
            Formula.Identifier
            {
                Name: "cos" or "sin" or "exp" or "det" or "ln" or "log" or "lim" or "min" or "max" or "gcd" or "Pr"
            } function => @"\" + function.Name,
            Formula.Identifier word => $@"\mathrm{{{LatexText.InMath(word.Name)}}}",
            Formula.Text text => $@"\text{{{LatexText.Escape(text.Words)}}}",
            Formula.Operator symbol => LatexText.InMath(symbol.Symbol),
            Formula.Row row => string.Join(" ", row.Parts.Select(Write)),
            Formula.Ratio ratio => $@"\frac{{{Write(ratio.Top)}}}{{{Write(ratio.Bottom)}}}",
            Formula.Power power => $"{{{Write(power.Base)}}}^{{{Write(power.Exponent)}}}",
            Formula.Subscript subscript => $"{{{Write(subscript.Base)}}}_{{{Write(subscript.Index)}}}",
            Formula.Root root => $@"\sqrt{{{Write(root.Radicand)}}}",
            Formula.Fenced fenced => $@"\left{Fence(fenced.Open)} {Write(fenced.Inner)} \right{Fence(fenced.Close)}",
            Formula.Matrix matrix => Write(matrix.Rows),
            _ => throw new UnreachableException(),
        };

    /// <summary>Joins the lines of a display or a matrix.</summary>
    /// <remarks>A line break would take a [ or * after it for an argument of its own.</remarks>
    public static string Lines(IEnumerable<string> lines) =>
        string.Join(" \\\\\n", lines.Select(line => line is ['[' or '*', ..] ? "{}" + line : line));

    private static string Write(Formula[][] rows)
    {
        var body = Lines(rows.Select(row => string.Join(" & ", row.Select(Write))));
        return rows is [{ Length: > WidestBmatrix and var columns }, ..]
            ? $@"\left[ \begin{{array}}{{{new string('c', columns)}}} {body} \end{{array}} \right]"
            : $@"\begin{{bmatrix}} {body} \end{{bmatrix}}";
    }

    private static string Fence(string bracket) => bracket.Length == 0 ? "." : LatexText.InMath(bracket);
}
