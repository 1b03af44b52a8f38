namespace Markov.Problems;

/// <summary>One student's random choices. They use whole numbers only, so they are the same on every machine.</summary>
public sealed class Choices
{
    private readonly Draw draw;

    internal Choices(long seed) => draw = new Draw(seed);

    /// <summary>A whole number. Both ends are included.</summary>
    public int Between(int least, int most) => draw.Between(least, most);

    /// <summary>One of the options.</summary>
    public T Pick<T>(params IReadOnlyList<T> options) => draw.Pick(options);

    /// <summary>The items in a random order.</summary>
    public T[] Shuffle<T>(params IEnumerable<T> items) => draw.Shuffle(items);

    /// <summary>Positive fractions that sum to 1, each a multiple of 1/<paramref name="denominator"/>.</summary>
    /// <exception cref="MarkovException">There are no parts, or more than the denominator allows.</exception>
    public Fraction[] Shares(int parts, int denominator = 10) =>
        parts >= 1 && parts <= denominator
            ? Array.ConvertAll(draw.Split(denominator, parts), share => new Fraction(share, denominator))
            : throw new MarkovException(
                $"Cannot split 1 into {Wording.Count(parts, "positive share")} with the denominator "
                    + $"{Wording.Whole(denominator)}. Ask for fewer, or give a larger denominator."
            );

    /// <summary>
    /// A chain whose moves all have positive probability. Its first two rows differ, and it is not symmetric.
    /// </summary>
    /// <param name="states">The names of the states.</param>
    /// <param name="denominator">Every probability is a multiple of one over this.</param>
    /// <param name="absorbing">How many of the last states absorb instead.</param>
    /// <exception cref="MarkovException">No such chain exists.</exception>
    public DiscreteChain<Fraction> Chain(string[] states, int denominator = 10, int absorbing = 0) =>
        states.Length >= 2 && denominator >= states.Length + 2 && absorbing >= 0 && absorbing < states.Length
            ? draw.Chain(new Story("", "", "", states), denominator, absorbing)
            : throw new MarkovException(
                "A random chain needs two or more states, not all absorbing, "
                    + "and a denominator at least 2 above their number."
            );
}
