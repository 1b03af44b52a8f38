using System.Globalization;

namespace Markov.Exercises.Tests;

/// <summary>Reads a displayed equation as a student would, and works out each side that holds only numbers.</summary>
internal static class DisplayedArithmetic
{
    public static double[] Sides(Formula line) =>
        [.. Split(Flat(line), "=", "≈").Select(side => Sum(side.Parts)).Where(value => !double.IsNaN(value))];

    public static Formula[] Parts(Formula line) =>
        [
            .. Split(line is Formula.Row row ? row.Parts : [line], "=", "≈")
                .Select(side => new Formula.Row([.. side.Parts])),
        ];

    public static bool IsNumber(Formula side) => Sides(side).Length > 0;

    private static IEnumerable<Formula> Flat(Formula formula) =>
        formula is Formula.Row row ? row.Parts.SelectMany(Flat) : [formula];

    private static List<(string Sign, List<Formula> Parts)> Split(IEnumerable<Formula> parts, params string[] signs)
    {
        List<(string Sign, List<Formula> Parts)> groups = [("", [])];
        foreach (var part in parts)
        {
            if (part is Formula.Operator { IsPrefix: false } sign && signs.Contains(sign.Symbol))
            {
                groups.Add((sign.Symbol, []));
            }
            else
            {
                groups[^1].Parts.Add(part);
            }
        }

        return groups;
    }

    private static double Sum(IEnumerable<Formula> parts) =>
        Split(parts, "+", "−").Sum(term => (term.Sign == "−" ? -1 : 1) * Product(term.Parts));

    private static double Product(List<Formula> parts) =>
        parts switch
        {
            [] => 1,
            [Formula.Identifier { Name: "ln" }, var argument, .. var rest] => Math.Log(Value(argument)) * Product(rest),
            [var first, .. var rest] => Value(first) * Product(rest),
        };

    private static double Value(Formula formula) =>
        formula switch
        {
            Formula.Number number => double.Parse(number.Digits, CultureInfo.InvariantCulture),
            Formula.Identifier { Name: "e" } => Math.E,
            Formula.Operator { Symbol: "·" or "×" } => 1,
            Formula.Operator { Symbol: "−" } => -1,
            Formula.Ratio ratio => Value(ratio.Top) / Value(ratio.Bottom),
            Formula.Power power => Math.Pow(Value(power.Base), Value(power.Exponent)),
            Formula.Root root => Math.Sqrt(Value(root.Radicand)),
            Formula.Fenced fenced => Value(fenced.Inner),
            Formula.Row row => Sum(Flat(row)),
            _ => double.NaN,
        };
}
