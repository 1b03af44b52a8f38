using System.Globalization;

namespace Markov.Display;

/// <summary>A tick's place and its label, which may end in a raised exponent.</summary>
internal sealed record Tick(double Value, string Text, string Exponent = "")
{
    public const double FontSize = 12;

    public double Width => TextWidth.Of(Text, FontSize) + TextWidth.Of(Exponent, FontSize * 0.75);
}

/// <summary>An axis fitted to its data and to a length in pixels.</summary>
/// <param name="Axis">What was asked for.</param>
/// <param name="From">The value at the left or bottom end; its logarithm on a log axis.</param>
/// <param name="To">The same for the other end.</param>
/// <param name="Ticks">The ticks; for categories, all of them.</param>
internal sealed record Scale(Axis Axis, double From, double To, Tick[] Ticks)
{
    // Past this, differences of values would overflow.
    private const double Largest = 1e300;

    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    /// <summary>Fits an axis.</summary>
    /// <param name="axis">What is asked for.</param>
    /// <param name="values">The data.</param>
    /// <param name="length">The length in pixels.</param>
    /// <param name="spacing">The least distance between ticks, in pixels.</param>
    /// <param name="roundOut">Whether the range grows to whole ticks, as suits the axis of values.</param>
    /// <param name="room">Pixels to keep free below the least value and above the greatest.</param>
    public static Scale Fit(
        Axis axis,
        IEnumerable<double> values,
        double length,
        double spacing,
        bool roundOut,
        (double Below, double Above) room
    )
    {
        if (axis.Categories is { } names)
        {
            Tick[] all = [.. names.Select((name, i) => new Tick(i, name))];
            return axis.IsReversed
                ? new(axis, names.Length - 0.5, -0.5, all)
                : new(axis, -0.5, names.Length - 0.5, all);
        }

        var (least, most, areWhole) = Extent(axis, values.Concat(axis.Reaches));
        var step = Step(
            (most - least) * spacing / length,
            isWhole: axis.IsLog || axis.IsWhole || (areWhole && (!roundOut || most - least > 1))
        );
        var (from, to) = (least, most);
        if (axis.Range is null)
        {
            if (roundOut || (axis.IsLog && most - least < 1))
            {
                (from, to) = (Math.Floor((least / step) + 0.05) * step, Math.Ceiling((most / step) - 0.05) * step);
            }

            var perPixel =
                (Math.Max(to, most) - Math.Min(from, least)) / Math.Max(length / 2, length - room.Below - room.Above);
            (from, to) = (
                Math.Min(from, least - (room.Below * perPixel)),
                Math.Max(to, most + (room.Above * perPixel))
            );
        }

        if (axis.IsBare)
        {
            return new(axis, from, to, []);
        }

        return new(axis, from, to, axis.IsLog ? LogTicks(from, to, step) : LinearTicks(from, to, step));
    }

    public static bool CanShow(Axis axis, double value) => Math.Abs(value) < Largest && (!axis.IsLog || value > 0);

    /// <summary>
    /// The least of 1, 2, 5, 10, 20, … times a power of ten that is at least <paramref name="rough"/>.
    /// </summary>
    public static double Step(double rough, bool isWhole)
    {
        var unit = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        return Math.Max(
            isWhole ? 1 : 0,
            unit * RoundSteps.FirstOrDefault(step => step * unit >= rough * (1 - 1e-9), 10)
        );
    }

    /// <summary>How far along the axis a value lies, from 0 to 1.</summary>
    public double Share(double value) => ((Axis.IsLog ? Math.Log10(value) : value) - From) / (To - From);

    public double ValueAt(double share) =>
        From + (share * (To - From)) is var place && Axis.IsLog ? Math.Pow(10, place) : place;

    /// <summary>
    /// A value with only the digits that anyone could see by zooming in, so that outputs are small and alike
    /// everywhere.
    /// </summary>
    public double Round(double value)
    {
        var span = Math.Abs(To - From);
        if (!Axis.IsLog && Math.Abs(value) < span * 1e-12)
        {
            return 0;
        }

        var digits = 5 + (Axis.IsLog ? 0 : Math.Clamp((int)Math.Ceiling(Math.Log10(Math.Abs(value) / span)), 0, 10));
        return double.IsInteger(value)
            ? value
            : double.Parse(value.ToString("G" + digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    private static (double Least, double Most, bool AreWhole) Extent(Axis axis, IEnumerable<double> values)
    {
        var (least, most, areWhole) = (double.PositiveInfinity, double.NegativeInfinity, axis.Range is null);
        foreach (var value in (axis.Range is var (from, to) ? [from, to] : values).Where(value => CanShow(axis, value)))
        {
            (least, most, areWhole) = (
                Math.Min(least, value),
                Math.Max(most, value),
                areWhole && double.IsInteger(value)
            );
        }

        if (least > most)
        {
            // There is nothing that the axis can show.
            return (0, 1, areWhole);
        }

        if (axis.IsLog)
        {
            (least, most) = (Math.Log10(least), Math.Log10(most));
        }

        var margin = Margin(least, most, axis.IsLog, areWhole);
        return (least - margin, most + margin, areWhole);
    }

    /// <summary>What to add at each end when all the values are the same, so that the axis has a length.</summary>
    private static double Margin(double least, double most, bool isLog, bool areWhole)
    {
        var size = Math.Max(Math.Abs(least), Math.Abs(most));
        if (most - least > Math.Max(size * 1e-11, 1 / Largest))
        {
            return 0;
        }

        var countsInOnes = size < 1 / Largest || isLog || (areWhole && size < 1e9);
        return countsInOnes ? 1 : size / 10;
    }

    private static IEnumerable<double> Multiples(double from, double to, double step)
    {
        var first = Math.Ceiling((from / step) - 1e-6);
        return Enumerable
            .Range(0, Math.Max(0, (int)(Math.Floor((to / step) + 1e-6) - first) + 1))
            .Select(i => (first + i) * step);
    }

    private static Tick[] LinearTicks(double from, double to, double step)
    {
        var size = Math.Max(Math.Abs(from), Math.Abs(to));
        var power = size is < 1e-4 or >= 1e8 ? (int)Math.Floor(Math.Log10(size)) : 0;
        var places = Math.Clamp(power - (int)Math.Floor(Math.Log10(step) + 1e-9), 0, 15);
        var format = (size >= 1e4 ? "#,0." : "0.") + new string('#', places);
        return [.. Multiples(from, to, step).Select(TickAt)];

        Tick TickAt(double value)
        {
            if (value == 0)
            {
                return new(0, "0");
            }

            return power == 0
                ? new(value, Signed(value, format))
                : new(value, Signed(value / Math.Pow(10, power), format) + "×10", Signed(power, "0"));
        }
    }

    private static Tick[] LogTicks(double from, double to, double step)
    {
        double[] powers = [.. Multiples(from, to, step)];
        if (powers.Length < 2)
        {
            return
            [
                .. LinearTicks(
                        Math.Pow(10, from),
                        Math.Pow(10, to),
                        Step((Math.Pow(10, to) - Math.Pow(10, from)) / 4, isWhole: false)
                    )
                    .Where(tick => tick.Value > 0),
            ];
        }

        var arePlain = powers.All(power => power is >= -3 and <= 5);
        return
        [
            .. powers.Select(power =>
                arePlain || power == 0
                    ? new Tick(Math.Pow(10, power), Signed(Math.Pow(10, power), "#,0.###"))
                    : new Tick(Math.Pow(10, power), "10", Signed(power, "0"))
            ),
        ];
    }

    private static string Signed(double value, string format) =>
        value.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');
}
