namespace Markov.Display;

/// <summary>Drops the points of a long series that the picture would not show, so that notebooks stay small.</summary>
internal static class Thinning
{
    private const int PointsPerChart = 4000;
    private const int MostPerLine = 800;
    private const int LeastPerLine = 80;
    private const int MostDots = 1500;

    /// <summary>Thins one series. The more long series a chart has, the fewer points each keeps.</summary>
    public static Series Thin(Series series, Frame frame, int longSeries)
    {
        var most = Math.Clamp(
            PointsPerChart / Math.Max(1, longSeries),
            LeastPerLine,
            series.Kind == SeriesKind.Points ? MostDots : MostPerLine
        );
        if (
            series.Count <= most
            || series.Kind == SeriesKind.Labels
            || (series.Kind == SeriesKind.Bars && frame.IsSideways)
        )
        {
            return series;
        }

        if (series.Kind == SeriesKind.Points)
        {
            return series.Keep([.. Enumerable.Range(0, most).Select(i => (int)((long)i * series.Count / most))]);
        }

        var thinned = series.Keep(Extremes(series, frame, most / 2));
        var pixel = Math.Abs(frame.X.To - frame.X.From) / most;
        return series.Kind == SeriesKind.Bars
            ? thinned with
            {
                Breadth = Math.Max(series.Breadth ?? 0, 2 * pixel),
                Texts = null,
            }
            : thinned;
    }

    /// <summary>
    /// The ends, and the lowest point, the highest point and the first gap of each narrow column: no spike is lost.
    /// </summary>
    private static int[] Extremes(Series series, Frame frame, int columns)
    {
        // A curve that doubles back has no columns, so it is cut into equal runs of points.
        var isOrdered = series.X.Zip(series.X.Skip(1)).All(pair => pair.First <= pair.Second);
        var kept = new SortedSet<int> { 0, series.Count - 1 };
        var (column, lowest, highest, gap) = (int.MinValue, -1, -1, -1);
        for (var i = 0; i <= series.Count; i++)
        {
            var next = i == series.Count ? int.MaxValue : ColumnOf(i);
            if (next != column)
            {
                // Steps hold their last value into the next column, and a line leaves the picture towards its neighbour
                // outside.
                var needsLast = series.Kind == SeriesKind.Steps || column < 0;
                kept.UnionWith([lowest, highest, gap, needsLast ? i - 1 : -1, next == columns ? i : -1]);
                (column, lowest, highest, gap) = (next, -1, -1, -1);
            }

            if (i < series.Count && frame.CanShow(series.X[i], series.Y[i]))
            {
                lowest = lowest < 0 || series.Y[i] < series.Y[lowest] ? i : lowest;
                highest = highest < 0 || series.Y[i] > series.Y[highest] ? i : highest;
            }
            else if (gap < 0)
            {
                gap = i;
            }
        }

        return [.. kept.Where(i => i >= 0)];

        int ColumnOf(int i) =>
            isOrdered
                ? (int)Math.Clamp(Math.Floor(frame.X.Share(series.X[i]) * columns), -1, columns)
                : (int)((long)i * columns / series.Count);
    }
}
