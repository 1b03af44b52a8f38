namespace Markov.Checks;

/// <summary>An equation with its decimals changed to what they stand for, and how well they stand for that.</summary>
internal sealed record TrueEquation(Residue[] Row, Fit Fit);

/// <summary>Tells whether an equation follows from the right ones, allowing for rounded coefficients.</summary>
internal sealed class EquationTruth(Equation[] right, Tolerance tolerance)
{
    private const int MostTries = 200;

    private readonly RowSpan span = RowSpan.Of(right.Select(equation => equation.Residues));
    private readonly Lazy<Fraction[]> numbers = new(() => [.. right.SelectMany(NumbersOf).Distinct()]);

    public int Rank => span.Rank;

    public bool Holds(Residue[] row) => span.Contains(row);

    /// <summary>Null if the equation is false.</summary>
    public TrueEquation? Restore(Equation equation, EquationReader reader)
    {
        if (span.Contains(equation.Residues))
        {
            return new(equation.Residues, Fit.Exact);
        }

        TrueEquation? Try((string Formula, Fit Fit) reading) =>
            reader.RowOf(reading.Formula) is { } row
            && Equation.ResiduesOf(row) is var residues
            && span.Contains(residues)
                ? new(residues, reading.Fit)
                : null;

        var found = Readings(equation.Formula).Select(Try).Append(AsRatio(equation));
        return found.OfType<TrueEquation>().MaxBy(restored => restored.Fit);
    }

    // What a right equation may show in one of its usual forms: as it is, divided through, or with a term taken across.
    private static IEnumerable<Fraction> NumbersOf(Equation equation)
    {
        Fraction[] sizes =
        [
            .. equation
                .Row.Select(factor => factor.Constant)
                .OfType<Fraction>()
                .Where(size => size.Sign != 0)
                .Select(Fraction.Abs)
                .Distinct(),
        ];
        var ratios = sizes.SelectMany(_ => sizes, (top, bottom) => top / bottom);
        return sizes.Concat(sizes.Select(size => 1 - size)).Concat(ratios).Where(size => size.Sign > 0);
    }

    private static int SignificantDigits(string typed) =>
        typed.Split('e', 'E')[0].Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count();

    // Every way to change the decimals to what they may stand for. Equal decimals are changed alike.
    private IEnumerable<(string Formula, Fit Fit)> Readings(string formula)
    {
        IEnumerable<(string Formula, Fit Fit)> readings = [(formula, Fit.Exact)];
        foreach (var typed in Rounding.DecimalNumber().Matches(formula).Select(match => match.Value).Distinct())
        {
            var origins = Origins(typed);
            string With(string text, Fraction exact) =>
                Rounding.DecimalNumber().Replace(text, match => match.Value == typed ? $"({exact})" : match.Value);
            readings = readings.SelectMany(
                _ => origins,
                (soFar, origin) => (With(soFar.Formula, origin.Value), Rounding.Worse(soFar.Fit, origin.Fit))
            );
        }

        return readings.Take(MostTries);
    }

    private (Fraction Value, Fit Fit)[] Origins(string typed)
    {
        var value = Fraction.Parse(typed);
        var candidates = numbers.Value.Prepend(Rounding.Simplest(value, tolerance)).Append(value).Distinct();
        var fitting = candidates.Select(exact => (Value: exact, Fit: Rounding.FitOf(value, exact, tolerance)));

        // One digit, as in 0.3 for 1/3, is more likely another number than a rounded one.
        var least = SignificantDigits(typed) > 1 ? Fit.Coarse : Fit.Near;
        return [.. fitting.Where(origin => origin.Fit >= least).OrderByDescending(origin => origin.Fit)];
    }

    // An equation of two terms, such as v1 = 1.37 v2, is right if its one decimal stands for the true ratio.
    private TrueEquation? AsRatio(Equation equation)
    {
        var row = equation.Row;
        int[] terms =
        [
            .. Enumerable.Range(0, row.Length).Where(i => row[i] != 0).OrderBy(i => row[i] != 1 && row[i] != -1),
        ];
        if (
            terms is not [var unit, var other]
            || !Rounding.DecimalNumber().IsMatch(equation.Formula)
            || (row[other] / row[unit]).Constant is not { } typed
        )
        {
            return null;
        }

        if (TrueRatio(unit, other) is not { } exact)
        {
            return null;
        }

        var restored = new Symbolic[row.Length];
        (restored[unit], restored[other]) = (1, exact);
        var fit = Rounding.FitOf(typed, exact, tolerance);
        return fit == Fit.None ? null : new(Equation.ResiduesOf(restored), fit);
    }

    // The r for which one term plus r times another is 0, found by eliminating all the other terms.
    private Fraction? TrueRatio(int unit, int other)
    {
        if (right.Any(equation => equation.Row.Any(factor => factor.Constant is null)))
        {
            return null;
        }

        List<Fraction[]> rows =
        [
            .. right.Select(equation => Array.ConvertAll(equation.Row, factor => factor.ToExact())),
        ];
        foreach (var column in Enumerable.Range(0, rows[0].Length).Except([unit, other]))
        {
            if (rows.Find(row => row[column].Sign != 0) is { } pivot)
            {
                rows.Remove(pivot);
                rows = rows.ConvertAll(row =>
                    row.Zip(pivot, (entry, by) => entry - (by * row[column] / pivot[column])).ToArray()
                );
            }
        }

        Fraction[] ratios =
        [
            .. rows.Where(row => row[unit].Sign != 0).Select(row => row[other] / row[unit]).Distinct(),
        ];
        return ratios is [var only] ? only : null;
    }
}
