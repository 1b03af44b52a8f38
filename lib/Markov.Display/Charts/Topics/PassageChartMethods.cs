using System.Numerics;

namespace Markov.Display;

/// <summary>Charts of how long it takes to get somewhere.</summary>
public static class PassageChartMethods
{
    private const int MostOnTimeline = 40;

    /// <summary>A bar for each f(n), and their running sum.</summary>
    /// <exception cref="MarkovException">The series is empty or symbolic.</exception>
    public static Plot Chart<T>(this PassageSeries<T> series)
        where T : INumberBase<T>
    {
        var chances = UserNumbers.Read(series, "this series");
        double[] steps = [.. UserNumbers.Indices(chances.Length).Select(step => step + 1)];
        return new(
            new(
                new("step n"),
                new("probability"),
                new Series(SeriesKind.Bars, "f(n): first arrival at step n", steps, chances),
                new Series(
                    SeriesKind.Line,
                    "running sum: arrived by step n",
                    steps,
                    UserNumbers.Read(series.RunningTotals, "this series")
                )
                {
                    HasDots = true,
                }
            ),
            series.Title.ToString()
        );
    }

    /// <summary>
    /// Bars of f(1), …, f(steps) with their running sum, and the probability of ever arriving that it tends to.
    /// </summary>
    /// <exception cref="MarkovException">The chain is symbolic.</exception>
    public static Plot Chart<T>(this DiscreteFirstPassage<T> passage, int steps)
        where T : INumberBase<T> =>
        passage.Series(steps).Chart().WithHorizontalLine(Arithmetic<T>.ToDouble(passage.Probability), "ever arriving");

    /// <summary>
    /// The first 40 steps of a run above the three lengths of time that are easily confused: the stays in
    /// <paramref name="from"/>, the returns to it, and the passages from it to <paramref name="to"/>. Only those that
    /// end within the picture are shown.
    /// </summary>
    /// <exception cref="MarkovException">There is no such state.</exception>
    public static Plot Timeline(this Trajectory trajectory, object from, object to)
    {
        var (start, goal) = (
            trajectory.States[trajectory.States.IndexOf(from)],
            trajectory.States[trajectory.States.IndexOf(to)]
        );
        var run = new Trajectory(trajectory.States, [.. trajectory.Indices.Take(MostOnTimeline)]);
        int[] visits = [.. Enumerable.Range(0, run.Count).Where(step => run[step] == start)];
        var arrivals = visits.Where(step => step == 0 || run[step - 1] != start);
        (string Name, double Shift, State Color, (int From, int To)[] Spans)[] rows =
        [
            ($"stay in {start}", -0.5, start, [.. Ended(arrivals, step => Next(step, state => state != start))]),
            ($"return to {start}", 0, start, [.. visits.Zip(visits.Skip(1))]),
            (
                $"passage to {goal}",
                0,
                goal,
                [.. Ended(visits, step => Next(step, state => state == goal)).DistinctBy(span => span.To)]
            ),
        ];
        var strip = run.Strip().Spec;
        var spec = strip.Add(
            rows.SelectMany((row, i) => Lengths(i + 1, row.Shift, Palette.Of(row.Color), row.Spans))
        ) with
        {
            X = new("") { Categories = ["state", .. rows.Select(row => row.Name)] },
            Width = strip.Width + 110,
            Height = 124,
            Notes =
                run.Count < trajectory.Count
                    ? [$"Showing the first {MostOnTimeline} of {Wording.Count(trajectory.Count, "observation")}."]
                    : [],
        };
        var lengths = rows.Select(row =>
        {
            var steps = row.Spans.Select(span => Wording.Whole(span.To - span.From)).DefaultIfEmpty("none");
            return $"{Plot.Capitalized(row.Name)}: {string.Join(", ", steps)}.";
        });
        return new(
            spec,
            "Stays, returns and passages",
            $"Timeline of {Wording.Count(run.Count, "observation")}, with lengths in steps. {string.Join(" ", lengths)}"
        );

        int Next(int step, Func<State, bool> isWanted) =>
            Enumerable.Range(step + 1, run.Count - step - 1).FirstOrDefault(later => isWanted(run[later]), -1);

        static IEnumerable<(int From, int To)> Ended(IEnumerable<int> starts, Func<int, int> end) =>
            starts.Select(step => (step, To: end(step))).Where(span => span.To >= 0);
    }

    private static Series[] Lengths(int row, double shift, string color, (int From, int To)[] spans)
    {
        const double Gap = 0.08;
        double[] places = [.. spans.Select(_ => (double)row)];
        return
        [
            new(SeriesKind.Bars, "", places, [.. spans.Select(span => span.To + shift - Gap)])
            {
                Low = [.. spans.Select(span => span.From + shift + Gap)],
                Breadth = 0.62,
                Color = color,
                Opacity = 0.25,
                Tips =
                [
                    .. spans.Select(span =>
                        $"{Wording.Count(span.To - span.From, "step")} from step {Wording.Whole(span.From)}"
                    ),
                ],
            },
            new(SeriesKind.Labels, "", places, [.. spans.Select(span => ((span.From + span.To) / 2.0) + shift)])
            {
                Texts = [.. spans.Select(span => Wording.Whole(span.To - span.From))],
                IsGuide = true,
            },
        ];
    }
}
