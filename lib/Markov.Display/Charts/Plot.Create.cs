using System.Collections;

namespace Markov.Display;

public sealed partial class Plot
{
    /// <summary>A line through values at steps 0, 1, 2, ….</summary>
    /// <exception cref="MarkovException">There are no values, or one is not a number.</exception>
    public static Plot Lines<TY>(IEnumerable<TY> y, string name = "")
    {
        var heights = UserNumbers.Read(y, "y");
        return new(
            new(
                new("step"),
                Axis.DefaultValue,
                new Series(SeriesKind.Line, name, UserNumbers.Indices(heights.Length), heights) { HasDots = true }
            )
        );
    }

    /// <summary>A line through the points (x, y).</summary>
    /// <exception cref="MarkovException">
    /// The lists are empty, differ in length, or hold something that is not a number.
    /// </exception>
    public static Plot Lines<TX, TY>(IEnumerable<TX> x, IEnumerable<TY> y, string name = "") =>
        Lines(x, (name, (IEnumerable)y));

    /// <summary>
    /// Several named lines over the same x: <c>Plot.Lines(steps, ("simulated", a), ("exact", b))</c>.
    /// </summary>
    /// <exception cref="MarkovException">
    /// The lists are empty, differ in length, or hold something that is not a number.
    /// </exception>
    public static Plot Lines<TX>(IEnumerable<TX> x, params (string Name, IEnumerable Values)[] lines)
    {
        var places = UserNumbers.Read(x, "x");
        return new(
            new(
                new("x"),
                Axis.DefaultY,
                [
                    .. AtLeastOne(lines)
                        .Select(line => new Series(
                            SeriesKind.Line,
                            line.Name,
                            places,
                            UserNumbers.Read(line.Values, Called(line.Name, "y"), places.Length, "x")
                        )
                        {
                            HasDots = true,
                        }),
                ]
            )
        );
    }

    /// <inheritdoc cref="Lines{TX}(IEnumerable{TX}, ValueTuple{string, IEnumerable}[])"/>
    public static Plot Lines<TX>(IEnumerable<TX> x, params (string Name, IEnumerable<double> Values)[] lines) =>
        Lines(x, Untyped(lines));

    /// <summary>
    /// A dot at each point (x, y), with error bars that reach <paramref name="errors"/> to either side.
    /// </summary>
    /// <exception cref="MarkovException">
    /// The lists are empty, differ in length, or hold something that is not a number.
    /// </exception>
    public static Plot Points<TX, TY>(
        IEnumerable<TX> x,
        IEnumerable<TY> y,
        string name = "",
        IEnumerable<double>? errors = null
    )
    {
        var places = UserNumbers.Read(x, "x");
        var heights = UserNumbers.Read(y, "y", places.Length, "x");
        return new(
            new(
                new("x"),
                Axis.DefaultY,
                new Series(SeriesKind.Points, name, places, heights)
                {
                    Errors = errors is null
                        ? null
                        :
                        [
                            .. UserNumbers
                                .Read(errors, "errors", places.Length, "x")
                                .Zip(heights, (error, at) => new Interval(at - Math.Abs(error), at + Math.Abs(error))),
                        ],
                    Weight = DotWeight(places.Length),
                }
            )
        );
    }

    /// <summary>The graph of a function: <c>Plot.Curve(ρ => ρ / (1 - ρ), from: 0, to: 0.95)</c>.</summary>
    /// <exception cref="MarkovException">The range is empty.</exception>
    public static Plot Curve(Func<double, double> function, double from, double to, string name = "")
    {
        UserNumbers.Range(from, to, "the curve");
        var x = UserNumbers.Spread(from, to);
        return new(new(new("x"), Axis.DefaultY, new Series(SeriesKind.Line, name, x, [.. x.Select(function)])));
    }

    /// <summary>A bar for each label. Labels that are numbers are placed along an axis of numbers.</summary>
    /// <exception cref="MarkovException">
    /// The lists are empty or differ in length, or a value is not a number.
    /// </exception>
    public static Plot Bars<TLabel, TValue>(IEnumerable<TLabel> labels, IEnumerable<TValue> values, string name = "") =>
        Bars(labels, (name, (IEnumerable)values));

    /// <summary>
    /// A group of named bars for each label: <c>Plot.Bars(days, ("observed", a), ("predicted", b))</c>.
    /// </summary>
    /// <exception cref="MarkovException">
    /// The lists are empty or differ in length, or a value is not a number.
    /// </exception>
    public static Plot Bars<TLabel>(IEnumerable<TLabel> labels, params (string Name, IEnumerable Values)[] groups) =>
        new(BarCharts.OfLabels([.. labels.Cast<object>().Take(BarCharts.MostBars + 1)], AtLeastOne(groups)));

    /// <inheritdoc cref="Bars{TLabel}(IEnumerable{TLabel}, ValueTuple{string, IEnumerable}[])"/>
    public static Plot Bars<TLabel>(
        IEnumerable<TLabel> labels,
        params (string Name, IEnumerable<double> Values)[] groups
    ) => Bars(labels, Untyped(groups));

    /// <summary>
    /// Vectors compared state by state: <c>Plot.Bars(("simulated", run.Shares()), ("exact", chain.Stationary()))</c>.
    /// </summary>
    /// <exception cref="MarkovException">One of them does not hold a number per state.</exception>
    public static Plot Bars(params (string Name, Result Vector)[] vectors) => BarCharts.OfVectors(AtLeastOne(vectors));

    /// <summary>
    /// A histogram whose bars have a total area of 1, so that a density can be drawn over it with
    /// <see cref="WithCurve"/>.
    /// Whole numbers over a short range get a bar each, whose height is their share.
    /// </summary>
    /// <param name="samples">The observations.</param>
    /// <param name="name">The entry in the legend.</param>
    /// <param name="bins">The number of bars; by default it suits the number of observations.</param>
    /// <exception cref="MarkovException">There are no samples, or one is not a finite number.</exception>
    public static Plot Histogram<T>(IEnumerable<T> samples, string name = "", int? bins = null) =>
        Histograms.Of(UserNumbers.Read(samples, "the samples"), name, bins);

    internal static string Called(string name, string otherwise) => name.Length == 0 ? otherwise : Wording.Quote(name);

    private static (string Name, IEnumerable Values)[] Untyped((string Name, IEnumerable<double> Values)[] named) =>
        [.. named.Select(each => (each.Name, (IEnumerable)each.Values))];

    private static TItem[] AtLeastOne<TItem>(TItem[] items) =>
        items.Length > 0
            ? items
            : throw new MarkovException(
                "There is nothing to draw. Give each set of values with its name, as in (\"exact\", values)."
            );

    // The more dots, the smaller each is.
    private static double DotWeight(int dots) =>
        dots switch
        {
            > 200 => 0,
            > 40 => 1,
            _ => 2,
        };
}
