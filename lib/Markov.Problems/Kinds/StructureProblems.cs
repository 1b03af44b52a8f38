namespace Markov.Problems;

/// <summary>A problem about a random walk on one-way links, where only the links matter.</summary>
internal abstract record MazeProblem(string Opening, DiscreteChain<Fraction> Chain) : Problem
{
    private static readonly string[] Openings =
    [
        "A visitor wanders through the rooms of a museum, whose doors open one way only. "
            + "Each minute they go to one of the rooms listed, at random.",
        "A reader clicks through the pages of a small web site. "
            + "Each click leads to one of the pages listed, at random.",
        "A lost parcel is passed between depots. Each night it goes to one of the depots listed, at random.",
    ];

    public sealed override Phrase[] Statement =>
        [
            Opening,
            new Table(
                ["from", "can go to"],
                [
                    .. Chain.States.Select(state =>
                        new object[]
                        {
                            state,
                            string.Join(
                                ", ",
                                Chain.Arrows.Where(arrow => arrow.From == state).Select(arrow => arrow.To)
                            ),
                        }
                    ),
                ]
            ),
            Question,
        ];

    public sealed override string Setup => CodeFor(Chain);

    protected abstract Phrase Question { get; }

    protected static string PickOpening(Draw draw) => draw.Pick(Openings);

    /// <summary>
    /// Six places in three rings, with links that lead out of the first ring and perhaps the second, and never back.
    /// </summary>
    protected static DiscreteChain<Fraction> Rings(Draw draw)
    {
        var (places, sizes) = (draw.Shuffle(Enumerable.Range(0, 6)), draw.Split(6, 3));
        int[][] rings = [places[..sizes[0]], places[sizes[0]..^sizes[2]], places[^sizes[2]..]];
        List<(int, int)> links = [.. rings.SelectMany(Ring), (draw.Pick(rings[0]), draw.Pick(rings[1]))];
        links.Add((draw.Pick(rings[draw.Between(0, 1)]), draw.Pick(rings[2])));
        return Walk(6, links);
    }

    protected static IEnumerable<(int, int)> Ring(int[] places) =>
        places.Select((place, i) => (place, places[(i + 1) % places.Length]));

    protected static DiscreteChain<Fraction> Walk(int size, IEnumerable<(int From, int To)> links)
    {
        var exits = links.Distinct().ToLookup(link => link.From, link => link.To);
        Fraction[][] rows =
        [
            .. Enumerable
                .Range(0, size)
                .Select(i =>
                    Enumerable
                        .Range(0, size)
                        .Select(j => new Fraction(exits[i].Contains(j) ? 1 : 0, exits[i].Count()))
                        .ToArray()
                ),
        ];
        return Markov.Chain.Discrete(rows, Enumerable.Range(0, size).Select(i => ((char)('A' + i)).ToString()));
    }
}

internal sealed record ClassesProblem(string Opening, DiscreteChain<Fraction> Chain) : MazeProblem(Opening, Chain)
{
    protected override Phrase Question => "Find the communicating classes. Write them like `\"{X, Y}, {Z}\"`.";

    public static Problem Pose(Draw draw) => new ClassesProblem(PickOpening(draw), Rings(draw));
}

internal sealed record TransientProblem(string Opening, DiscreteChain<Fraction> Chain) : MazeProblem(Opening, Chain)
{
    protected override Phrase Question => "Which states are transient? Write them like `\"X, Y\"`.";

    public static Problem Pose(Draw draw) => new TransientProblem(PickOpening(draw), Rings(draw));
}

/// <summary>Two loops that part at <paramref name="Fork"/>, and are the only ways back to it.</summary>
internal sealed record PeriodProblem(string Opening, DiscreteChain<Fraction> Chain, State Fork)
    : MazeProblem(Opening, Chain)
{
    protected override Phrase Question => $"What is the period of {Fork}?";

    public static Problem Pose(Draw draw)
    {
        var (shorter, longer) = draw.Pick(
            (2, 3),
            (2, 4),
            (2, 6),
            (3, 4),
            (3, 5),
            (3, 6),
            (4, 6),
            (4, 6),
            (4, 8),
            (6, 8)
        );
        var places = draw.Shuffle(Enumerable.Range(0, longer));
        var chain = Walk(longer, [.. Ring(places), (places[0], places[longer - shorter + 1])]);
        return new PeriodProblem(PickOpening(draw), chain, chain.States[places[0]]);
    }
}
