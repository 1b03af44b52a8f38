namespace Markov;

/// <summary>
/// A transition matrix estimated from data: pᵢⱼ = nᵢⱼ/nᵢ, where nᵢⱼ counts the moves from i to j and nᵢ is the row's
/// total.
/// A state that was never seen to be followed by anything has no estimate, and its entries are null.
/// </summary>
public sealed partial class Estimate : Result
{
    private readonly long[] totals;

    internal Estimate(StateSet states, SparseMatrix<long> counts, IEnumerable<string> notes, Observed[]? triples)
    {
        (States, Pairs, Triples, Notes) = (states, counts, triples, [.. notes]);
        totals = [.. Enumerable.Range(0, states.Count).Select(counts.RowSum)];
    }

    /// <summary>The states.</summary>
    public StateSet States { get; }

    /// <summary>What was decided or left out on the way in, such as missing values.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>The counts nᵢⱼ.</summary>
    public StateMatrix<Fraction> Counts => new(States, States, (i, j) => Pairs[i, j], "Transition counts");

    /// <summary>The row totals nᵢ: how many transitions each row of the estimate rests on.</summary>
    public StateVector<Fraction> Totals =>
        new(States, Array.ConvertAll(totals, total => (Fraction)total), "transitions");

    /// <summary>The number of transitions counted. One unbroken log of m observations holds m − 1.</summary>
    public long Transitions => totals.Sum();

    /// <summary>The states whose rows the data say nothing about.</summary>
    public StateSet WithoutData => States.Subset(Enumerable.Range(0, States.Count).Where(i => totals[i] == 0));

    /// <summary>The maximum-likelihood estimates nᵢⱼ/nᵢ.</summary>
    public StateTable<Fraction?> Probabilities =>
        PerEntry("Estimated probabilities", (count, total) => new Fraction(count, total));

    /// <summary>
    /// The standard errors √(p(1 − p)/nᵢ). At p = 0 or 1 this formula gives 0, which is too sure: see
    /// <see cref="Intervals"/>.
    /// </summary>
    public StateTable<double?> StandardErrors =>
        PerEntry("Standard errors", (count, total) => Math.Sqrt((double)count * (total - count) / total) / total);

    internal SparseMatrix<long> Pairs { get; }

    /// <summary>
    /// For each present state, how the previous and the next state went together. Null when that is not known.
    /// </summary>
    internal Observed[]? Triples { get; }

    /// <summary>
    /// Wilson's confidence interval for each probability. It stays within 0 to 1, and has a width even when a count is
    /// 0.
    /// </summary>
    /// <param name="confidence">The confidence level, between 0 and 1.</param>
    public StateTable<Interval?> Intervals(double confidence = 0.95)
    {
        var z = Interval.NormalQuantile(confidence);
        return PerEntry(Interval.Title(confidence), (count, total) => Interval.ForShare(count, total, z));
    }

    /// <summary>The estimated chain.</summary>
    /// <param name="absorbing">
    /// The states without data that are never left: <c>ToChain(absorbing: "default")</c>.
    /// </param>
    /// <exception cref="MarkovException">
    /// A row has no data and is not named as absorbing, or a named state was seen to be left.
    /// </exception>
    public DiscreteChain<Fraction> ToChain(params object[] absorbing)
    {
        var closed = UnknownRows.Absorbing(States, Pairs, absorbing);
        UnknownRows.Require(
            States.Subset(Enumerable.Range(0, States.Count).Where(i => totals[i] == 0 && !closed.Contains(i))),
            " Otherwise collect more data, or use Smoothed()."
        );
        return new(
            States,
            new SparseMatrix<Fraction>(States.Count, i =>
                totals[i] == 0
                    ? [(i, Fraction.One)]
                    : Pairs.Row(i).Select(entry => (entry.Column, new Fraction(entry.Value, totals[i])))
            )
        );
    }

    /// <summary>
    /// The chain estimated after adding a little to every count, so that no move is impossible. A row without data
    /// becomes uniform.
    /// </summary>
    /// <param name="add">What to add: 1 is Laplace's rule, and 0.5 is Jeffreys'.</param>
    /// <exception cref="MarkovException"><paramref name="add"/> is not above 0.</exception>
    public DiscreteChain<Fraction> Smoothed(double add = 1)
    {
        if (!(add > 0 && double.IsFinite(add)))
        {
            throw new MarkovException(
                $"Smoothing adds a number above 0 to every count, not {Decimals.Text(add)}. "
                    + $"For no smoothing, use ToChain()."
            );
        }

        Limits.RequireDense<double>(States.Count, "Smoothing");
        var extra = Fraction.FromDouble(add);
        return new(
            States,
            new SparseMatrix<Fraction>(States.Count, i =>
                Enumerable
                    .Range(0, States.Count)
                    .Select(j =>
                        (j, (extra + (Fraction)Pairs[i, j]) / ((extra * (Fraction)States.Count) + (Fraction)totals[i]))
                    )
            )
        );
    }

    /// <summary>
    /// The natural logarithm of the probability of the data under the estimate, given where each sequence starts: Σ nᵢⱼ
    /// ln pᵢⱼ.
    /// </summary>
    public double LogLikelihood() =>
        Pairs.Entries().Sum(entry => entry.Value * Math.Log((double)entry.Value / totals[entry.Row]));

    /// <summary>
    /// The log-likelihood of the data under another chain, whose states are matched by name.
    /// It is −∞ if that chain forbids an observed move.
    /// </summary>
    /// <exception cref="MarkovException">The chain lacks an observed state.</exception>
    public double LogLikelihood<T>(DiscreteChain<T> chain)
        where T : System.Numerics.INumberBase<T> =>
        Pairs
            .Entries()
            .Sum(entry =>
                entry.Value * Math.Log(Arithmetic<T>.ToDouble(chain[States[entry.Row], States[entry.Column]]))
            );

    internal override IEnumerable<Block> Describe() =>
        [
            new Block.Heading($"Counts of {Wording.Count(Transitions, "transition")}"),
            CountTable.Of(States, (i, j) => Pairs[i, j], "total", i => totals[i]),
            .. Probabilities.Describe(),
            .. StandardErrors.Describe(),
            .. UnknownRows.Warning(WithoutData),
            .. Notes.Select(note => new Block.Note(note)),
        ];

    private StateTable<TValue?> PerEntry<TValue>(string title, Func<long, long, TValue> entry)
        where TValue : struct =>
        new(States, States, (i, j) => totals[i] == 0 ? null : entry(Pairs[i, j], totals[i]), title);
}
