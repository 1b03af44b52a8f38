namespace Markov.Problems;

/// <summary>
/// The random choices behind one problem. They use whole numbers only, so a seed means the same on every machine.
/// </summary>
internal sealed class Draw(long seed)
{
    private readonly SeededRandom random = new(seed);

    /// <summary>Both ends are included.</summary>
    public int Between(int least, int most) => least + random.Next(most - least + 1);

    public bool Coin() => random.Next(2) == 0;

    public T Pick<T>(params IReadOnlyList<T> options) => options[random.Next(options.Count)];

    public T[] Shuffle<T>(IEnumerable<T> items)
    {
        T[] order = [.. items];
        for (var i = order.Length - 1; i > 0; i--)
        {
            var j = random.Next(i + 1);
            (order[i], order[j]) = (order[j], order[i]);
        }

        return order;
    }

    /// <summary>Different whole numbers from a range, in random order.</summary>
    public int[] Distinct(int count, int least, int most) =>
        Shuffle(Enumerable.Range(least, most - least + 1))[..count];

    /// <summary>Positive whole numbers with a given sum.</summary>
    public int[] Split(int total, int parts)
    {
        int[] cuts = [0, .. Distinct(parts - 1, 1, total - 1).Order(), total];
        return [.. cuts.Zip(cuts.Skip(1), (from, to) => to - from)];
    }

    /// <summary>
    /// A chain whose moves all have positive probability, in multiples of 1/<paramref name="denominator"/>.
    /// </summary>
    /// <param name="story">Names the states.</param>
    /// <param name="denominator">Small enough for work by hand.</param>
    /// <param name="absorbing">How many of the last states absorb instead.</param>
    public DiscreteChain<Fraction> Chain(Story story, int denominator = 10, int absorbing = 0)
    {
        var size = story.States.Length;
        Fraction[][] rows;

        // Equal rows would hide the dependence on the present state, and symmetry would hide a transposition.
        do
        {
            rows =
            [
                .. Enumerable
                    .Range(0, size)
                    .Select(i =>
                        i < size - absorbing
                            ? Array.ConvertAll(Split(denominator, size), share => new Fraction(share, denominator))
                            : [.. Enumerable.Range(0, size).Select(j => (Fraction)(i == j ? 1 : 0))]
                    ),
            ];
        } while (rows[0].SequenceEqual(rows[1]) || rows[0][1] == rows[1][0]);
        return Markov.Chain.Discrete(rows, story.States);
    }

    /// <summary>
    /// An irreducible chain with small whole rates. The first two states are linked both ways, at different rates.
    /// </summary>
    public ContinuousChain<Fraction> Rates(Story story)
    {
        var (states, pair) = (story.States, Distinct(2, 1, 5));
        List<(string, string, int)> arrows = [(states[0], states[1], pair[0]), (states[1], states[0], pair[1])];
        if (states.Length == 3)
        {
            arrows.AddRange((states[1], states[2], Between(1, 4)), (states[2], states[0], Between(1, 4)));
            arrows.Add(Coin() ? (states[0], states[2], Between(1, 4)) : (states[2], states[1], Between(1, 4)));
        }

        return Markov.Chain.Continuous<string>(arrows);
    }
}
