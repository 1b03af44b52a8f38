using System.Numerics;

namespace Markov;

/// <summary>
/// An irreducible chain on 0, 1, 2, … that moves one state at a time, by rules that are eventually rational in the
/// state.
/// </summary>
/// <typeparam name="T">The number type of the results.</typeparam>
public abstract class InfiniteChain<T> : Result
    where T : INumberBase<T>
{
    private readonly RecurrenceTest test;

    private protected InfiniteChain(LadderRates rates) =>
        (Rates, test) = (typeof(T) == typeof(Symbolic) ? rates : rates.Numeric(), new RecurrenceTest(rates));

    /// <summary>
    /// Whether the chain is positive recurrent, null recurrent or transient; null when that depends on its symbols.
    /// </summary>
    public Recurrence? Recurrence => test.Result;

    /// <summary>The probability of ever returning to state 0.</summary>
    /// <exception cref="MarkovException">
    /// The classification depends on symbols, or the value is not a fraction and the chain is exact.
    /// </exception>
    public T ReturnProbability
    {
        get
        {
            if (Decided() != Markov.Recurrence.Transient)
            {
                return T.One;
            }

            var downs = new StateFormula(Rates.DownFormula.Value / Rates.UpFormula.Value).Shifted(1);
            var escape = new ProductSeries(
                n => Rates.Down(n + 1) / Rates.Up(n + 1),
                downs,
                Rates.RegularFrom
            ).Shares<T>(1)[0];
            return T.One - (Rates.IsDiscrete ? Up(0) * escape : escape);
        }
    }

    /// <summary>
    /// The mean time from one arrival in state 0 to the next. It is finite only if the chain is positive recurrent.
    /// </summary>
    /// <exception cref="MarkovException">
    /// The classification depends on symbols, or the value is not a fraction and the chain is exact.
    /// </exception>
    public Extended<T> MeanReturnTime =>
        Decided() == Markov.Recurrence.PositiveRecurrent
            ? T.One / (Stationary(first: 1)[0] * (Rates.IsDiscrete ? T.One : Up(0)))
            : Extended<T>.Infinity;

    internal LadderRates Rates { get; }

    /// <summary>
    /// The condition on the symbols for a classification, such as <c>λ &lt; μ</c>; or "always", or "never".
    /// </summary>
    public string ConditionFor(Recurrence recurrence) => test.ConditionFor(recurrence).ToString();

    /// <summary>
    /// The stationary probabilities of the first few states. With symbols, they hold where the chain is positive
    /// recurrent.
    /// </summary>
    /// <exception cref="MarkovException">
    /// The chain is not positive recurrent, or the values are not fractions and the chain is exact.
    /// </exception>
    public StateVector<T> Stationary(int first)
    {
        const Recurrence Positive = Markov.Recurrence.PositiveRecurrent;
        Require.Count(first, "states", 1, LadderRates.MostStates);
        if (!test.Possible.Contains(Positive))
        {
            throw new MarkovException(
                $"This chain is {string.Join(" or ", test.Possible.Select(RecurrenceTest.NameOf))}, "
                    + $"so it has no stationary distribution: the weights of its states have an infinite sum."
            );
        }

        // Balance across the cut between n and n + 1: v(n + 1) = v(n)·up(n)/down(n + 1).
        var ratio = new StateFormula(Rates.UpFormula.Value / Rates.DownFormula.Shifted(1).Value);
        var shares = new ProductSeries(n => Rates.Up(n) / Rates.Down(n + 1), ratio, Rates.RegularFrom).Shares<T>(first);
        return new(
            StateSet.Numbered(first),
            shares,
            Recurrence is null ? (Prose)$"probability, if {test.ConditionFor(Positive)}" : "probability"
        );
    }

    internal T Up(int state) => Arithmetic<T>.From(Rates.Up(state));

    internal T Down(int state) => Arithmetic<T>.From(Rates.Down(state));

    internal override IEnumerable<Block> Describe()
    {
        var regular = Rates.RegularFrom;
        string[] header = Rates.IsDiscrete ? ["state", "up", "down"] : ["state", "birth rate", "death rate"];
        yield return new Block.Heading($"{(Rates.IsDiscrete ? "Walk" : "Birth-death chain")} on 0, 1, 2, …");
        yield return Table.Of(
            regular + 1,
            3,
            j => header[j],
            (n, j) =>
                j switch
                {
                    0 => n < regular ? Wording.Whole(n) : Formula.Of(StateFormula.N, "≥", n),
                    1 => n < regular ? Rates.Up(n) : Rates.UpFormula.Value,
                    _ => n < regular ? Rates.Down(n) : Rates.DownFormula.Value,
                }
        );
        yield return Recurrence is { } fate
            ? new Block.Paragraph($"It is {RecurrenceTest.NameOf(fate)}.")
            : Table.Facts([
                .. test.Possible.Select(possible =>
                    ((object)$"{RecurrenceTest.NameOf(possible)} if", (object?)test.ConditionFor(possible))
                ),
            ]);
    }

    private Recurrence Decided() =>
        Recurrence
        ?? throw new MarkovException(
            $"This depends on the symbols: the chain is {PossibleFates()}. Give them values with With(...)."
        );

    private string PossibleFates() =>
        Wording.List(test.Possible.Select(fate => $"{RecurrenceTest.NameOf(fate)} if {ConditionFor(fate)}"));
}
