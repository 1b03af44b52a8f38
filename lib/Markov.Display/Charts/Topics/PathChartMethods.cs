namespace Markov.Display;

/// <summary>
/// Charts of runs against time. States named by numbers stand on an axis of numbers; any others get a row each.
/// </summary>
public static class PathChartMethods
{
    private const int MostRuns = 30;
    private const int MostNamedRuns = 6;
    private const int MostStepsColored = 70;
    private const int MostStaysColored = 300;

    /// <summary>The state at each step, as a walk is drawn.</summary>
    public static Plot Chart(this Trajectory trajectory)
    {
        var chart = new[] { trajectory }.Chart("").Titled("The state at each step");
        if (trajectory.States.Count > Palette.Count || trajectory.Count > MostStepsColored)
        {
            return chart;
        }

        var line = chart.Spec.Series[0];
        var dots = Enumerable
            .Range(0, trajectory.Count)
            .GroupBy(step => trajectory[step])
            .Select(steps =>
                line.Keep([.. steps]) with
                {
                    Kind = SeriesKind.Points,
                    Color = Palette.Of(steps.Key),
                    IsGuide = true,
                }
            );
        return chart.With(
            chart.Spec with
            {
                Series = [line with { Color = Palette.Grey, Weight = 1, HasDots = false }, .. dots],
            }
        );
    }

    /// <summary>Several runs on the same axes, with a name for each if you give them.</summary>
    /// <exception cref="MarkovException">There are no runs, or the names do not match them.</exception>
    public static Plot Chart(this IEnumerable<Trajectory> runs, params string[] names)
    {
        var shown = First(runs, names, out var notes);
        var (axis, height) = StateAxis(shown.Select(run => run.States));
        var lines = shown.Select(run => new Series(
            SeriesKind.Line,
            "",
            UserNumbers.Indices(run.Count),
            [.. run.Select(height)]
        )
        {
            HasDots = shown.Length == 1,
        });
        return OfRuns(new("step"), axis, lines, names, notes);
    }

    /// <summary>The step-shaped path: each stay is a level in its state's colour, with a dot where it begins.</summary>
    public static Plot Chart(this SamplePath path)
    {
        var chart = new[] { path }
            .Chart("")
            .Titled("Sample path")
            .Described(
                $"Step chart of the state against time, with {Wording.Count(path.Jumps, "jump")} up to time "
                    + $"{PlotText.Of(path.Until)}. It starts in {path.Visited[0]} and ends in {path.Visited[^1]}."
            );
        if (path.States.Count > Palette.Count || path.Jumps > MostStaysColored)
        {
            return chart;
        }

        var steps = chart.Spec.Series[0];
        var stays = Enumerable
            .Range(0, path.Jumps + 1)
            .GroupBy(k => path.Visited[k])
            .SelectMany(visits => StaysIn(visits, path, steps));
        return chart.With(
            chart.Spec with
            {
                Series = [steps with { Color = Palette.Grey, Weight = 1, IsGuide = true }, .. stays],
            }
        );
    }

    /// <inheritdoc cref="Chart(IEnumerable{Trajectory}, string[])"/>
    public static Plot Chart(this IEnumerable<SamplePath> runs, params string[] names)
    {
        var shown = First(runs, names, out var notes);
        var (axis, height) = StateAxis(shown.Select(run => run.States));
        var lines = shown.Select(run => new Series(
            SeriesKind.Steps,
            "",
            [.. run.Times, run.Until],
            [.. run.Visited.Select(height), height(run.Visited[^1])]
        ));
        return OfRuns(new("time"), axis, lines, names, notes);
    }

    /// <summary>Simulated populations, with the mean that they scatter around.</summary>
    /// <exception cref="MarkovException">The rates are symbolic, or there are more than 30 runs.</exception>
    public static Plot Chart<T>(this LinearPopulation<T> population, double until, int runs, long seed)
        where T : System.Numerics.INumberBase<T>
    {
        var paths = Enumerable
            .Range(0, RequireRuns(runs))
            .Select(run => population.Simulate(until, unchecked(seed + run)));
        return paths
            .Chart()
            .WithCurve(population.Mean, "mean")
            .WithAxes(y: "population")
            .Titled("Simulated populations and their mean");
    }

    internal static int RequireRuns(int runs) => Require.Count(runs, "runs to draw", 1, MostRuns);

    internal static string Stay(SamplePath path, int k) =>
        $"{TextWidth.Fit(path.Visited[k].Name, 200)} from {PlotText.Of(path.Times[k])} to "
        + $"{PlotText.Of(k < path.Jumps ? path.Times[k + 1] : path.Until)}";

    internal static TRun[] First<TRun>(IEnumerable<TRun> runs, string[] names, out string[] notes)
    {
        TRun[] some = [.. runs.Take(MostRuns + 1)];
        notes = some.Length > MostRuns ? [$"Showing the first {MostRuns} runs."] : [];
        if (some.Length == 0)
        {
            throw new MarkovException("There is nothing to draw: the list of runs is empty.");
        }

        if (names.Length > 0 && names.Length != some.Length)
        {
            throw new MarkovException(
                $"There are {Wording.Count(names.Length, "name")} for "
                    + $"{Wording.Count(some.Length, "run")}. Give one name for each run, or none."
            );
        }

        return [.. some.Take(MostRuns)];
    }

    /// <summary>
    /// A few runs get a colour each. A crowd is drawn thinly in one colour, since only its shape matters.
    /// </summary>
    internal static Plot OfRuns(Axis x, Axis y, IEnumerable<Series> runs, string[] names, string[] notes)
    {
        Series[] all = [.. runs];
        var isCrowd = names.Length == 0 && all.Length > MostNamedRuns;
        var styled = isCrowd ? all.Select(InCrowd) : all.Select(Named);
        var rows = y.Categories?.Length ?? (y.Reaches.Length > 0 && all.Length == 1 ? y.Reaches.Length : 10);
        return new(
            new(x, y, [.. styled]) { Notes = notes, Height = Math.Clamp(44 * rows, 100, 240) },
            Wording.Count(all.Length, "run")
        );

        Series Named(Series run, int i) =>
            run with
            {
                Name = names.Length > 0 ? names[i] : $"run {i + 1}",
                Weight = run.Count > 100 ? 1.3 : 1.8,
            };

        Series InCrowd(Series run) =>
            run with
            {
                Name = Wording.Count(all.Length, "run"),
                Color = Palette.Blue,
                Weight = 1,
                Opacity = 0.8,
            };
    }

    /// <summary>A level for each visit to one state, and a dot where each begins.</summary>
    private static Series[] StaysIn(IGrouping<State, int> visits, SamplePath path, Series steps)
    {
        var (x, y, color) = (steps.X, steps.Y, Palette.Of(visits.Key));
        double[] ends = [.. visits.SelectMany(k => new[] { x[k], x[k + 1], x[k + 1] })];
        double[] heights = [.. visits.SelectMany(k => new[] { y[k], y[k], double.NaN })];
        var levels = new Series(SeriesKind.Line, "", ends, heights)
        {
            Color = color,
            Weight = 3,
            IsGuide = true,
        };
        var dots = new Series(SeriesKind.Points, "", [.. visits.Select(k => x[k])], [.. visits.Select(k => y[k])])
        {
            Color = color,
            Weight = path.Jumps <= 40 ? 1.5 : -0.5,
            Tips = [.. visits.Select(k => Stay(path, k))],
        };
        return [levels, dots];
    }

    private static (Axis Axis, Func<State, double> Height) StateAxis(IEnumerable<StateSet> spaces)
    {
        State[] states = [.. spaces.Distinct().SelectMany(space => space).Distinct()];
        var numbers = states.ToDictionary(state => state, UserNumbers.Number);
        if (numbers.Values.All(number => number is not null))
        {
            // A small state space is shown whole, so that a state that was never visited is seen to be missing.
            double[] all = [.. numbers.Values.Select(number => number!.Value)];
            return (
                new("state") { IsWhole = all.All(double.IsInteger), Reaches = all.Length <= Palette.Count ? all : [] },
                state => numbers[state]!.Value
            );
        }

        var rows = states.Index().ToDictionary(row => row.Item, row => (double)row.Index);
        return (new("state") { Categories = [.. rows.Keys.Select(state => state.Name)] }, state => rows[state]);
    }
}
