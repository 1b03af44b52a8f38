namespace Markov.Problems;

internal sealed record LogProblem(Story Story, string[] Log) : Problem
{
    public override Phrase[] Statement =>
        [
            $"{Story.Opening} A log of {Story.Span(Log.Length)} in a row reads:",
            $"{string.Join(", ", Log)}.",
            $"Estimate the transition matrix, with {Story.States[0]} first, and write it like `\"[a b; c d]\"`.",
        ];

    public override string Setup => $"var log = \"{string.Join(' ', Log)}\";";

    // Four or five spells, so that each state is left at least once and has a row.
    public static Problem Pose(Draw draw)
    {
        var (story, first) = (draw.Pick(Story.TwoStates), draw.Between(0, 1));
        var spells = draw.Split(draw.Between(13, 17), draw.Between(4, 5));
        return new LogProblem(
            story,
            [.. spells.SelectMany((length, i) => Enumerable.Repeat(story.States[(first + i) % 2], length))]
        );
    }
}

internal sealed record StandardErrorProblem(Story Story, int[][] Counts, int From, int To) : Problem
{
    public override Phrase[] Statement =>
        [
            $"{Story.Opening} Several records were tallied into these counts of moves from one {Story.Unit} "
                + $"to the next.",
            new Table(
                [@"from \ to", .. Story.States],
                [.. Counts.Select((row, i) => (object[])[Story.States[i], .. row.Cast<object>()])]
            ),
            $"Estimate the probability of a move from {Story.States[From]} to {Story.States[To]}, "
                + $"and find its standard error. Give them as `(estimate, error)`.",
        ];

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.ThreeStates);
        int[][] counts =
        [
            .. draw.Shuffle([4, 5, 8, 10, 20])
                .Take(3)
                .Select(tenth => Array.ConvertAll(draw.Split(10, 3), share => share * tenth)),
        ];
        var move = draw.Distinct(2, 0, 2);
        return new StandardErrorProblem(story, counts, move[0], move[1]);
    }
}

internal sealed record WienerProblem(string Opening, Fraction Rate, int Early, int Late, bool IsSum) : Problem
{
    private static readonly string[] Openings =
    [
        "The error of a ship's gyrocompass, in minutes of arc after t hours,",
        "The position of a pollen grain along a microscope slide, in micrometres after t seconds,",
        "The error of a quartz clock, in milliseconds after t days,",
    ];

    public override Phrase[] Statement =>
        [
            $"{Opening} is a Wiener process $X(t)$ with variance rate $a = {Rate}$.",
            $"Find the variance of the {(IsSum ? "sum" : "difference")} of two readings, "
                + $"$X({Late}) {(IsSum ? Formula.Plus : Formula.Minus)} X({Early})$.",
        ];

    public static Problem Pose(Draw draw)
    {
        var early = draw.Between(1, 5);
        return new WienerProblem(
            draw.Pick(Openings),
            draw.Pick<Fraction>(new Fraction(1, 4), new Fraction(1, 2), 2, 3, 4),
            early,
            early + draw.Between(1, 6),
            draw.Coin()
        );
    }
}

internal sealed record FilterProblem(string Opening, int Variance, Fraction[] Taps) : Problem
{
    private static readonly string[] Openings =
    [
        "The hiss in a hearing aid",
        "The jitter in a digital scale's readings",
        "The thermal noise in a radio receiver",
    ];

    public override Phrase[] Statement =>
        [
            $"{Opening} is a white sequence $X_n$ of variance $σ^2 = {Variance}$. "
                + $"A filter with the taps $h = {Taps}$ turns it into",
            "$Y_n = h_0 X_n + h_1 X_(n-1) + h_2 X_(n-2)$",
            "Find the autocovariance of $Y$ at the lags 0, 1 and 2, as three numbers.",
        ];

    public static Problem Pose(Draw draw)
    {
        var denominator = draw.Pick(4, 5, 6);
        var taps = Array.ConvertAll(draw.Split(denominator, 3), share => new Fraction(share, denominator));
        taps[1] *= draw.Pick(1, 1, -1);
        return new FilterProblem(draw.Pick(Openings), draw.Pick(2, 3, 4, 8, 9), taps);
    }
}
