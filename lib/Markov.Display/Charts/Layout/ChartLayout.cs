namespace Markov.Display;

/// <summary>
/// A chart made ready to draw: every series coloured, placed in its frame and thinned, with nothing left to decide.
/// </summary>
internal sealed class ChartLayout
{
    private const double LeastDotSpacing = 9;

    // Blue comes first for a student's own numbers; states start from amber.
    private static readonly int[] ColorOrder = [1, 0, 2, 3, 4, 5, 6, 7];

    public ChartLayout(PlotSpec spec)
    {
        Frame = new Frame(spec);
        HeatGrid =
            spec.HeatGrid is { Texts: { } texts } grid && !FitInTiles(texts)
                ? grid with
                {
                    Texts = null,
                }
                : spec.HeatGrid;
        Series[] placed = [.. Grouped(Colored(spec.Series)).Select(Placed).SelectMany(WithValueLabels)];
        Series =
        [
            .. placed
                .Where(series => series.Count > 0)
                .Select(series => Thinning.Thin(series, Frame, placed.Count(other => other.Count > 100)))
                .OrderBy(Depth),
        ];
        Legend = [.. placed.Where(series => series.Name.Length > 0).DistinctBy(series => series.Name)];
        Notes = [.. spec.Notes, .. Remarks(spec)];
    }

    public Frame Frame { get; }

    public HeatGrid? HeatGrid { get; }

    /// <summary>From the back to the front.</summary>
    public Series[] Series { get; }

    /// <summary>The first series of each name.</summary>
    public Series[] Legend { get; }

    public string[] Notes { get; }

    private static int Depth(Series series) =>
        series.Kind switch
        {
            SeriesKind.Area => 0,
            SeriesKind.Bars => 1,
            SeriesKind.Labels => 3,
            _ => 2,
        };

    private static Series[] Colored(Series[] all)
    {
        var free = ColorOrder
            .Select(Palette.At)
            .Except(all.Select(series => series.Color))
            .DefaultIfEmpty(Palette.Grey)
            .ToArray();
        var used = 0;
        return
        [
            .. all.Select(series =>
                series.Color is not null || series.Kind == SeriesKind.Labels ? series : Next(series)
            ),
        ];

        Series Next(Series series)
        {
            var (round, place) = Math.DivRem(used++, free.Length);
            return series with
            {
                Color = free[place],
                Dash = series.Dash
                    ?? (round == 0 ? null : Display.Series.Dashes[(round - 1) % Display.Series.Dashes.Length]),
            };
        }
    }

    private IEnumerable<Series> Grouped(Series[] all)
    {
        var group = all.Where(series => series is { Kind: SeriesKind.Bars, Breadth: null }).ToList();
        double[] places = [.. group.SelectMany(series => series.X).Distinct().Order()];
        var pitch = Frame.X.Axis.Categories is null
            ? places.Zip(places.Skip(1), (a, b) => b - a).DefaultIfEmpty(1).Min()
            : 1;
        var breadth = Math.Min(0.76 * pitch / Math.Max(1, group.Count), 84 * UnitsPerPixel());
        var placed = 0;
        foreach (var series in all)
        {
            if (series is not { Kind: SeriesKind.Bars, Breadth: null })
            {
                yield return series;
                continue;
            }

            var shift = (placed++ - ((group.Count - 1) / 2.0)) * breadth;
            yield return series with
            {
                X = [.. series.X.Select(x => x + shift)],
                Breadth = breadth * (group.Count > 1 ? 0.92 : 1),
            };
        }
    }

    private double UnitsPerPixel() => Math.Abs(Frame.X.To - Frame.X.From) / Frame.LengthOfX;

    private Series Placed(Series series) =>
        series switch
        {
            { Kind: SeriesKind.Line, IsGuide: true } => series with
            {
                X = Spanning(series.X, Frame.X),
                Y = Spanning(series.Y, Frame.Y),
            },
            { Kind: SeriesKind.Line } when !Frame.X.Axis.IsBare => series with
            {
                HasDots = series.HasDots && series.Count * LeastDotSpacing <= Frame.LengthOfX,
            },
            { Kind: SeriesKind.Bars or SeriesKind.Area } when Frame.Y.Axis.IsLog => series with
            {
                Low = [.. (series.Low ?? new double[series.Count]).Select(low => Math.Max(low, Frame.Y.ValueAt(0)))],
            },
            _ => series,
        };

    private static double[] Spanning(double[] values, Scale scale) =>
        [.. values.Select(value => double.IsInfinity(value) ? scale.ValueAt(value < 0 ? 0 : 1) : value)];

    /// <summary>Bars with their values written at their ends, if every value has room.</summary>
    private IEnumerable<Series> WithValueLabels(Series series)
    {
        yield return series;
        if (series is not { Kind: SeriesKind.Bars, Texts: { } texts, Breadth: { } breadth })
        {
            yield break;
        }

        var room =
            breadth / UnitsPerPixel() * (Frame.X.Ticks.Length > 0 && series.X.All(double.IsInteger) ? 1.25 : 1.08);
        var allFit = texts.All(text => (Frame.IsSideways ? 12 : TextWidth.Of(text, Tick.FontSize)) <= room);
        var shown = Enumerable
            .Range(0, series.Count)
            .Where(i => !double.IsNaN(series.Y[i]) && (allFit || double.IsInfinity(series.Y[i])));
        foreach (var sign in shown.GroupBy(i => series.Y[i] < 0))
        {
            var labels = series.Keep([.. sign]);
            yield return new Series(SeriesKind.Labels, series.Name, labels.X, [.. labels.Y.Select(LabelHeight)])
            {
                Texts = labels.Texts,
                Side = LabelSide(isNegative: sign.Key),
                IsGuide = true,
            };
        }
    }

    // A value that the axis cannot show is written at the foot of its bar.
    private double LabelHeight(double value)
    {
        var foot = Frame.Y.Axis.IsLog ? Frame.Y.ValueAt(0) : 0;
        return Scale.CanShow(Frame.Y.Axis, value) ? value : foot;
    }

    private Side LabelSide(bool isNegative)
    {
        if (Frame.IsSideways)
        {
            return isNegative ? Side.Left : Side.Right;
        }

        return isNegative ? Side.Below : Side.Above;
    }

    private bool FitInTiles(string[][] texts) =>
        texts.All(row => row.All(text => TextWidth.Of(text, Tick.FontSize) + 3 <= Frame.Width / row.Length))
        && Frame.Height / texts.Length >= Frame.LineHeight;

    private IEnumerable<string> Remarks(PlotSpec spec)
    {
        var data = spec.Series.Where(series => !series.IsGuide).ToList();
        if (
            (spec.X.IsLog && data.Any(series => series.X.Any(x => x <= 0)))
            || (spec.Y.IsLog && data.Any(series => series.Y.Any(y => y <= 0)))
        )
        {
            yield return "A logarithmic axis cannot show values of 0 or less, so those are left out.";
        }

        if (data.Any(series => series.Kind != SeriesKind.Bars && series.Y.Any(double.IsInfinity)))
        {
            yield return "Infinite values are left out.";
        }

        var (given, drawn) = (Dots(spec.Series), Dots(Series));
        if (drawn < given)
        {
            yield return $"Showing {Wording.Whole(drawn)} of {Wording.Count(given, "point")}.";
        }

        static int Dots(Series[] all) =>
            all.Where(series => series.Kind == SeriesKind.Points).Select(series => series.Count).Sum();
    }
}
