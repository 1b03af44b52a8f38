namespace Markov.Display;

/// <summary>A record of states as a ribbon of colour.</summary>
public static class StripMethods
{
    private const int MostSteps = 2000;
    private const int MostStays = 500;
    private const int MostApart = 300;

    /// <summary>
    /// A tile for each step in its state's colour, read like text: from left to right, then on the next row.
    /// </summary>
    public static Plot Strip(this Trajectory trajectory)
    {
        var count = Math.Min(trajectory.Count, MostSteps);
        var perRow = count switch
        {
            <= 40 => count,
            <= MostApart => 30,
            <= 1000 => 100,
            _ => 200,
        };
        var rows = (count + perRow - 1) / perRow;

        // Short records get a tile per step, and long ones a bar per stay.
        int[] starts =
        [
            .. Enumerable
                .Range(0, count)
                .Where(step => count <= MostApart || step % perRow == 0 || trajectory[step] != trajectory[step - 1]),
        ];
        var pieces = starts.Zip(starts.Skip(1).Append(count), (start, end) => new Piece(start, end));
        var gap = count <= MostApart ? 0.05 : 0;
        var bars = pieces
            .GroupBy(piece => trajectory[piece.Start])
            .OrderBy(group => group.Key.Position)
            .Select(group => BarsOf(group, perRow, gap));
        var spec = new PlotSpec(
            new(rows == 1 ? "" : "from step")
            {
                Categories = [.. Enumerable.Range(0, rows).Select(row => rows == 1 ? "" : Wording.Whole(row * perRow))],
            },
            new(rows == 1 ? "step" : "steps further") { Range = (-0.5, perRow - 0.5), IsWhole = true },
            [.. bars, .. Initials(trajectory, count, perRow)]
        )
        {
            IsSideways = true,
            HasGrid = false,
            Width = Math.Min(680, 40 + (perRow * 26)),
            Height = rows == 1 ? 30 : Math.Max(56, rows * (count <= MostApart ? 23 : 20)),
            Notes =
                count < trajectory.Count
                    ? [$"Showing the first {Wording.Whole(count)} of {Wording.Count(trajectory.Count, "observation")}."]
                    : [],
        };
        var shares = trajectory
            .Take(count)
            .CountBy(state => state)
            .OrderBy(pair => pair.Key.Position)
            .Select(pair => $"{pair.Key} {Wording.Count(pair.Value, "time")}");
        return new(
            spec,
            "The state at each step",
            $"Colour strip of {Wording.Count(count, "observation")}, starting in {trajectory[0]}: "
                + $"{Wording.List(shares)}."
        );
    }

    /// <summary>A ribbon along the time axis, in which each stay has its state's colour.</summary>
    public static Plot Strip(this SamplePath path)
    {
        var count = Math.Min(path.Jumps + 1, MostStays);
        var end = count <= path.Jumps ? path.Times[count] : path.Until;
        var bars = Enumerable
            .Range(0, count)
            .GroupBy(k => path.Visited[k])
            .OrderBy(stays => stays.Key.Position)
            .Select(stays => new Series(
                SeriesKind.Bars,
                stays.Key.Name,
                [.. stays.Select(_ => 0.0)],
                [.. stays.Select(k => k + 1 < count ? path.Times[k + 1] : end)]
            )
            {
                Low = [.. stays.Select(k => path.Times[k])],
                Breadth = 0.86,
                Color = Palette.Of(stays.Key),
                Tips = [.. stays.Select(k => PathChartMethods.Stay(path, k))],
            });
        var spec = new PlotSpec(
            new("") { Categories = [""] },
            new("time") { Range = (0, end > 0 ? end : 1) },
            [.. bars]
        )
        {
            IsSideways = true,
            HasGrid = false,
            Height = 30,
            Notes =
                count <= path.Jumps
                    ? [$"Showing the first {MostStays} of {Wording.Count(path.Jumps + 1, "stay")}."]
                    : [],
        };
        return new(
            spec,
            "The state at each time",
            $"Colour strip of {Wording.Count(count, "stay")} up to time {PlotText.Of(end)}, "
                + $"starting in {path.Visited[0]}."
        );
    }

    /// <summary>
    /// A letter or two in each tile, so that colour is not the only cue, if that tells the states apart.
    /// </summary>
    private static Series[] Initials(Trajectory trajectory, int count, int perRow)
    {
        var initials = trajectory
            .Take(count)
            .Distinct()
            .ToDictionary(
                state => state,
                state =>
                    state.Name.Length <= 2 ? state.Name : System.Globalization.StringInfo.GetNextTextElement(state.Name)
            );
        var steps = Enumerable.Range(0, count).ToList();
        return count > 120 || initials.Values.Distinct().Count() < initials.Count
            ? []
            :
            [
                new(
                    SeriesKind.Labels,
                    "",
                    [.. steps.Select(step => (double)(step / perRow))],
                    [.. steps.Select(step => (double)(step % perRow))]
                )
                {
                    Texts = [.. steps.Select(step => initials[trajectory[step]])],
                    Color = "#000",
                    IsGuide = true,
                },
            ];
    }

    /// <summary>One state's pieces of the ribbon, each on its row and shortened by a gap at both ends.</summary>
    private static Series BarsOf(IGrouping<State, Piece> pieces, int perRow, double gap)
    {
        var state = pieces.Key;
        double[] rows = [.. pieces.Select(piece => (double)(piece.Start / perRow))];
        double[] ends = [.. pieces.Select(piece => (piece.Start % perRow) + piece.End - piece.Start - 0.5 - gap)];
        return new(SeriesKind.Bars, state.Name, rows, ends)
        {
            Low = [.. pieces.Select(piece => (piece.Start % perRow) - 0.5 + gap)],
            Breadth = 0.86,
            Color = Palette.Of(state),
            Tips = [.. pieces.Select(piece => $"{piece.Steps}: {TextWidth.Fit(state.Name, 200)}")],
        };
    }

    /// <summary>The steps from Start up to, but not including, End.</summary>
    private readonly record struct Piece(int Start, int End)
    {
        public string Steps => End - Start > 1 ? $"{Start}–{End - 1}" : $"{Start}";
    }
}
