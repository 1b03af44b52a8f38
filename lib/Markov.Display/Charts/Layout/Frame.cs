namespace Markov.Display;

/// <summary>
/// Where the axes of a chart stand and how they are labelled. The still and the interactive picture share it.
/// </summary>
internal sealed class Frame
{
    public const double LineHeight = 15;
    private const double Gap = 7;
    private const double AxisLabelRoom = 22;
    private const int MostBarsSideways = 40;

    private readonly PlotSpec spec;

    public Frame(PlotSpec described)
    {
        spec = NeedsTurning(described) ? Turned(described) : described;
        var (across, up) = spec.IsSideways ? (spec.Y, spec.X with { IsReversed = true }) : (spec.X, spec.Y);
        Height = spec.Height;
        Up = FitUp(up);
        UpLabel = [.. TextWidth.Wrap(up.Label, Math.Max(Height + 16, 70), 2)];
        Left = Math.Ceiling(
            (UpLabel.Length == 0 ? 4 : 10 + (UpLabel.Length * LineHeight))
                + Up.Ticks.Select(tick => tick.Width + Gap).DefaultIfEmpty().Max()
        );
        Width = spec.Width - Left - (spec.HeatGrid is null ? 16 : 2);
        if (spec.IsSquare)
        {
            var ratio = Span(across) / Span(up);
            (Width, Height) = (
                Math.Round(Math.Min(Width, Height * ratio)),
                Math.Round(Math.Min(Height, Width / ratio))
            );
            Up = FitUp(up);
        }

        Across = FitAcross(across);
        var slot = Width / Math.Max(1, Across.Ticks.Length);
        IsSlanted =
            across.Categories is { } names
            && spec.HeatGrid is not null
            && !FitInTwoLines(names, slot)
            && names.Any(name => name.Length > 4);
        Across = across.Categories is null
            ? Across
            : Thinned(
                Across,
                slot,
                IsSlanted ? 170 : 110,
                IsSlanted || FitInTwoLines(across.Categories, slot) ? null : tick => tick.Width + 10,
                IsSlanted ? 20 : 0
            );
        AcrossTicks =
        [
            .. Across.Ticks.Select(tick =>
                across.Categories is { } all && !IsSlanted && FitInTwoLines(all, slot)
                    ? Lines(tick.Text, slot)
                    : [tick.Text]
            ),
        ];
        TickRoom = Math.Ceiling(
            Across.Ticks.Length == 0
                ? 0
                : Gap + (IsSlanted ? Across.Ticks.Max(Slant) + 8 : AcrossTicks.Max(lines => lines.Length) * LineHeight)
        );
        AcrossLabel = TextWidth.Fit(across.Label, Width + 20);

        var below = TickRoom + (AcrossLabel.Length == 0 ? 4 : AxisLabelRoom);
        (Top, Bottom) = spec.HeatGrid is null ? (10.0, Math.Max(below, 8)) : (below, 4.0);
        Right = Math.Ceiling(Across.Ticks.Select(Overhang).Append(spec.HeatGrid is null ? 16 : 2).Max());
    }

    public bool IsSideways => spec.IsSideways;

    /// <summary>The horizontal axis, which a heat map has at the top.</summary>
    public Scale Across { get; }

    public Scale Up { get; }

    public Scale X => IsSideways ? Up : Across;

    public Scale Y => IsSideways ? Across : Up;

    public double Left { get; }

    public double Top { get; }

    public double Right { get; }

    public double Bottom { get; }

    /// <summary>The width between the margins.</summary>
    public double Width { get; }

    /// <summary>The height between the margins.</summary>
    public double Height { get; }

    public double OuterWidth => Left + Width + Right;

    public double OuterHeight => Top + Height + Bottom;

    public string AcrossLabel { get; }

    public string[] UpLabel { get; }

    /// <summary>The lines of each tick label on the horizontal axis.</summary>
    public string[][] AcrossTicks { get; }

    public bool IsSlanted { get; }

    /// <summary>The height that the horizontal axis's tick labels take.</summary>
    public double TickRoom { get; }

    /// <summary>The length of the x axis in pixels, whichever way it runs.</summary>
    public double LengthOfX => IsSideways ? Height : Width;

    /// <summary>Whether a line with tick marks runs along the foot of the chart.</summary>
    public bool HasRule => spec is { HeatGrid: null, IsSideways: false, X.IsBare: false };

    /// <summary>
    /// Whether lines run across the chart from a scale's ticks. They do for the axis of values, and for both axes of a
    /// plane.
    /// </summary>
    public bool HasGrid(Scale scale) =>
        spec is { HeatGrid: null, HasGrid: true } && (spec.IsSquare || ReferenceEquals(scale, Y));

    public double Horizontal(double value) => Left + (Width * Bounded(Across.Share(value)));

    public double Vertical(double value) => Top + (Height * (1 - Bounded(Up.Share(value))));

    public (double X, double Y) Pixel(double x, double y) =>
        IsSideways ? (Horizontal(y), Vertical(x)) : (Horizontal(x), Vertical(y));

    public bool CanShow(double x, double y) => Scale.CanShow(X.Axis, x) && Scale.CanShow(Y.Axis, y);

    private static double Bounded(double share) => Math.Clamp(share, -1000, 1000);

    private static double Slant(Tick tick) => tick.Width * Math.Sqrt(0.5);

    private static double Span(Axis axis) => axis.Categories?.Length ?? (axis.Range is var (from, to) ? to - from : 1);

    private static string[] Lines(string name, double slot) => [.. TextWidth.Wrap(name, slot - 6, 2, Tick.FontSize)];

    private static bool FitInTwoLines(string[] names, double slot) =>
        names.All(name => !Lines(name, slot).Any(line => line.EndsWith('…')));

    // Names too long to stand under their bars are better read beside them.
    private static bool NeedsTurning(PlotSpec spec) =>
        spec is { HeatGrid: null, IsSideways: false, X.Categories: { Length: <= MostBarsSideways } names }
        && names.Any(name => name.Length > 3)
        && !FitInTwoLines(names, (spec.Width - 110) / names.Length);

    private static PlotSpec Turned(PlotSpec spec) =>
        spec with
        {
            IsSideways = true,
            Height = Math.Max(
                80,
                spec.X.Categories!.Length
                    * (10 + (17 * Math.Max(1, spec.Series.Count(series => series.Kind == SeriesKind.Bars))))
            ),
        };

    /// <summary>Categories with their names cut to a length, and only as many of them as have room.</summary>
    private static Scale Thinned(Scale scale, double slot, double longest, Func<Tick, double>? needs, double least)
    {
        if (needs is null && least == 0)
        {
            return scale;
        }

        Tick[] ticks =
        [
            .. scale.Ticks.Select(tick => tick with { Text = TextWidth.Fit(tick.Text, longest, Tick.FontSize) }),
        ];
        var every = (int)Scale.Step(Math.Max(least, needs is null ? 0 : ticks.Max(needs)) / slot, isWhole: true);
        return scale with { Ticks = [.. ticks.Where((_, i) => i % every == 0)] };
    }

    /// <summary>How far a tick's label reaches past the right end of the horizontal axis.</summary>
    private double Overhang(Tick tick, int index)
    {
        var widest = AcrossTicks[index].Select(line => (tick with { Text = line }).Width).DefaultIfEmpty().Max();
        var reach = IsSlanted ? Slant(tick) + 6 : widest / 2;
        return Horizontal(tick.Value) - Left - Width + 2 + reach;
    }

    private Scale FitUp(Axis axis) =>
        Fit(axis, isX: IsSideways, Height, 36) is var scale && axis.Categories is { } names
            ? Thinned(scale, Height / names.Length, spec.Width * 0.42, null, LineHeight - 1)
            : scale;

    private Scale FitAcross(Axis axis)
    {
        var first = Fit(axis, isX: !IsSideways, Width, 50);
        return
            axis.Categories is null
            && first.Ticks.Select(tick => tick.Width + 16).DefaultIfEmpty().Max() is > 50 and var wider
            ? Fit(axis, isX: !IsSideways, Width, wider)
            : first;
    }

    private Scale Fit(Axis axis, bool isX, double length, double spacing)
    {
        spacing = spec.IsSquare ? 50 : spacing;
        Series[] bars = [.. spec.Series.Where(series => series is { Kind: SeriesKind.Bars, Count: > 0 })];
        if (isX)
        {
            // A histogram's bars end exactly at its ends; other bars need half their pitch to either side.
            var room = bars.Select(series => series.Breadth is null ? length / (2.0 * series.Count) : 0)
                .Append(6)
                .Max();
            var edges = bars.Where(series => series.Breadth is not (null or 1))
                .SelectMany(series =>
                    series.X.SelectMany(x => new[] { x - (series.Breadth!.Value / 2), x + (series.Breadth.Value / 2) })
                );
            room += bars.Where(series => series.Breadth == 1)
                .Select(series => length / (2.0 * series.Count))
                .DefaultIfEmpty()
                .Max();
            return Scale.Fit(
                axis,
                spec.Series.SelectMany(series => series.X).Concat(edges),
                length,
                spacing,
                roundOut: false,
                (room, room)
            );
        }

        var heights = spec.Series.SelectMany(series => series.Heights);
        var texts = bars.SelectMany(series => series.Texts ?? [])
            .Select(text => IsSideways ? TextWidth.Of(text, Tick.FontSize) + 8 : 20)
            .Append(5)
            .Max();
        var standsOnZero =
            spec.Series.Any(series => series is { Kind: SeriesKind.Bars or SeriesKind.Area, IsGuide: false })
            && !axis.IsLog
            && heights.Where(double.IsFinite).DefaultIfEmpty().Min() == 0;
        var below = standsOnZero ? 0 : RoomBelow(bars, texts);
        return Scale.Fit(axis, heights, length, spacing, roundOut: true, (below, texts));
    }

    // A bar that hangs down has its value written under it.
    private static double RoomBelow(Series[] bars, double roomForValue)
    {
        if (bars.Any(series => series.Y.Any(y => y < 0)))
        {
            return roomForValue;
        }

        return bars.Length > 0 ? 20 : 5;
    }
}
