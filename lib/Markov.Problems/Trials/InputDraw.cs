namespace Markov.Problems;

/// <summary>
/// The seeded choices behind one generated input of a programming task. Its numbers are short decimals, which can be
/// followed by hand, with zeros, ones and tiny entries among them.
/// </summary>
public sealed class InputDraw
{
    internal const int MostStates = 100;

    private const decimal Tiny = 0.000001m;

    private readonly Draw draw;
    private readonly SizeRule sizeRule;

    internal InputDraw(long seed, SizeRule sizeRule) => (draw, this.sizeRule) = (new Draw(seed), sizeRule);

    internal delegate int SizeRule(Draw draw, int least, int most);

    /// <summary>
    /// A length or a count, which grows from <paramref name="least"/> in the first input to <paramref name="most"/> in
    /// the last. So a wrong function fails on a small input if it can, and on a large one if it must.
    /// </summary>
    /// <exception cref="MarkovException">The range is empty.</exception>
    public int Size(int least, int most) => sizeRule(draw, least, RequireRange(least, most));

    /// <summary>A whole number. Both ends are included.</summary>
    /// <exception cref="MarkovException">The range is empty.</exception>
    public int Between(int least, int most) => draw.Between(least, RequireRange(least, most));

    /// <summary>One of the options.</summary>
    public T Pick<T>(params IReadOnlyList<T> options) => draw.Pick(options);

    /// <summary>The items in a random order.</summary>
    public T[] Shuffle<T>(params IEnumerable<T> items) => draw.Shuffle(items);

    /// <summary>A number from 0 to 1. Both ends occur.</summary>
    public double Probability() => Distribution(2)[0];

    /// <summary>A positive number: mostly from 0.1 to 9, and now and then 0.001 or 100.</summary>
    public double Rate() => (double)ExactRate();

    /// <summary>Probabilities that sum to 1. Some may be 0, or a millionth.</summary>
    /// <param name="states">From 1 to 100.</param>
    /// <exception cref="MarkovException">There are too few or too many states.</exception>
    public double[] Distribution(int states) => AsDoubles(AnyRow(RequireStates(states)));

    /// <summary>
    /// The rows of a matrix P. It may be dense, sparse or one long route, and may be reducible or periodic.
    /// </summary>
    /// <inheritdoc cref="Distribution"/>
    public double[][] TransitionMatrix(int states) => Array.ConvertAll(AnyMatrix(RequireStates(states)), AsDoubles);

    /// <summary>The rows of a matrix Q, as varied as <see cref="TransitionMatrix"/>. A state may be absorbing.</summary>
    /// <inheritdoc cref="Distribution"/>
    public double[][] Generator(int states) => [.. AnyMatrix(RequireStates(states)).Select(RatesLike)];

    /// <summary>A path of states, numbered from 0, each of whose steps is possible under <paramref name="p"/>.</summary>
    /// <param name="p">The rows of a transition matrix.</param>
    /// <param name="length">The number of states on the path, which is one more than the number of steps.</param>
    /// <exception cref="MarkovException">The rows are not those of a transition matrix, or the length is below 1.</exception>
    public int[] Path(double[][] p, int length)
    {
        var states = Enumerable.Range(0, Chain.Discrete(p).States.Count).ToArray();
        if (length < 1)
        {
            throw new MarkovException($"A path has at least 1 state, not {Wording.Whole(length)}.");
        }

        List<int> path = [Pick(states)];
        while (path.Count < length)
        {
            path.Add(Pick(Array.FindAll(states, next => p[path[^1]][next] > 0)));
        }

        return [.. path];
    }

    private static int RequireRange(int least, int most) =>
        least <= most
            ? most
            : throw new MarkovException(
                $"There is no whole number from {Wording.Whole(least)} to {Wording.Whole(most)}."
            );

    private static int RequireStates(int states) =>
        states is >= 1 and <= MostStates
            ? states
            : throw new MarkovException($"An input has from 1 to {MostStates} states, not {Wording.Whole(states)}.");

    // Rows are made in decimals, so that they sum exactly for a student who takes them as fractions.
    private static double[] AsDoubles(decimal[] row) => Array.ConvertAll(row, entry => entry == 0 ? 0 : (double)entry);

    private bool OneIn(int cases) => draw.Between(1, cases) == 1;

    private decimal ExactRate() => OneIn(8) ? Pick(0.001m, 100m) : Between(1, 9) * Pick(1m, 1m, 0.5m, 0.1m);

    private decimal[] AnyRow(int states)
    {
        var row = Row(states, positive: OneIn(2) ? states : Between(1, states));
        if (OneIn(6) && Array.IndexOf(row, 0) is >= 0 and var empty)
        {
            row[Array.IndexOf(row, row.Max())] -= Tiny;
            row[empty] = Tiny;
        }

        return row;
    }

    private decimal[] Row(int states, int positive)
    {
        var denominator = positive switch
        {
            <= 4 => 10,
            <= 9 => 20,
            _ => 100,
        };
        var shares = draw.Split(denominator, positive).Select(share => (decimal)share / denominator);
        return Shuffle(shares.Concat(new decimal[states - positive]));
    }

    private decimal[][] AnyMatrix(int states) =>
        Between(1, 4) switch
        {
            1 => Route(states),
            2 => [.. Enumerable.Range(0, states).Select(_ => Row(states, positive: states))],
            _ => [.. Enumerable.Range(0, states).Select(_ => AnyRow(states))],
        };

    // Through every state in a random order. The last one absorbs, or leads back to the first.
    private decimal[][] Route(int states)
    {
        var order = Shuffle(Enumerable.Range(0, states));
        int[] successors = [.. order[1..], Pick(order[0], order[^1])];
        var rows = new decimal[states][];
        foreach (var (from, to) in order.Zip(successors))
        {
            var moving = OneIn(8) ? Tiny : Pick(1m, 1m, 0.9m, 0.5m, 0.2m);
            rows[from] = new decimal[states];
            rows[from][from] = 1 - moving;
            rows[from][to] += moving;
        }

        return rows;
    }

    // A row of a generator, with the arrows of a row of a transition matrix.
    private double[] RatesLike(decimal[] chances, int state)
    {
        var rates = Array.ConvertAll(chances, chance => chance <= Tiny ? chance : ExactRate());
        rates[state] -= rates.Sum();
        return AsDoubles(rates);
    }
}
