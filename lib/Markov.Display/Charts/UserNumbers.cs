using System.Collections;

namespace Markov.Display;

/// <summary>Reads the numbers that a student hands to a chart, whatever their type.</summary>
internal static class UserNumbers
{
    private const int Most = 10_000_000;
    private const int CurvePoints = 240;

    public static double One(object? value, string what) =>
        Decimals.Approximate(value)
        ?? throw new MarkovException(
            value is IQuantity
                ? $"A chart needs numbers, but {Decimals.InMessage(value)} in {what} is symbolic. "
                    + $"Give the symbols values first, with With(...)."
                : $"A chart needs numbers, "
                    + $"but there is {(value is null ? "null" : Wording.Quote(TableEntry.AsText(value)))} in "
                    + $"{what}. Pass ints, doubles or fractions."
        );

    public static double[] Read(IEnumerable values, string what)
    {
        // States named 0, 1, 2, … are numbers to a student, so a walk can be drawn as it is.
        double[] numbers =
        [
            .. (
                values as IEnumerable<double>
                ?? values
                    .Cast<object?>()
                    .Select(value => One(value is State state ? Number(state) ?? (object)state.Name : value, what))
            ).Take(Most + 1),
        ];
        return numbers.Length switch
        {
            0 => throw new MarkovException(
                $"There is nothing to draw: {what} is empty. Check the list, or the Where(...) that made it."
            ),
            > Most => throw new MarkovException(
                $"A chart takes at most {Wording.Whole(Most)} numbers, and {what} has more. "
                    + $"Use Take(...) to draw a part."
            ),
            _ => numbers,
        };
    }

    /// <summary>Reads one number for each of <paramref name="count"/> places.</summary>
    public static double[] Read(IEnumerable values, string what, int count, string places) =>
        Read(values, what) is var numbers && numbers.Length == count
            ? numbers
            : throw new MarkovException(
                $"There are {Wording.Count(numbers.Length, "number")} in {what}, "
                    + $"but {Wording.Whole(count)} in {places}. A chart needs one for each."
            );

    /// <summary>The number that a state's name spells, if it does.</summary>
    public static double? Number(State state) =>
        double.TryParse(state.Name, System.Globalization.CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
        && !state.Name.Contains(',', StringComparison.Ordinal)
            ? number
            : null;

    public static double[] Indices(int count) => [.. Enumerable.Range(0, count).Select(i => (double)i)];

    public static (double From, double To) Range(double from, double to, string what) =>
        double.IsFinite(to - from) && from < to
            ? (from, to)
            : throw new MarkovException(
                $"The range of {what} goes from {Decimals.Text(from)} to {Decimals.Text(to)}. "
                    + $"Give two finite numbers, the smaller first."
            );

    /// <summary>Places at which to sample a function so that it looks smooth.</summary>
    public static double[] Spread(double from, double to, bool isLog = false) =>
        isLog
            ? [.. Spread(Math.Log(from), Math.Log(to)).Select(Math.Exp)]
            :
            [
                .. Enumerable
                    .Range(0, CurvePoints + 1)
                    .Select(i => i == CurvePoints ? to : from + ((to - from) * i / CurvePoints)),
            ];
}
