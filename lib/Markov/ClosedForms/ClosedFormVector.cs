namespace Markov;

/// <summary>p(t) or p(n) from one start, with a formula for each state.</summary>
public sealed partial class ClosedFormVector : Result
{
    private readonly Resolvent resolvent;

    internal ClosedFormVector(Resolvent resolvent, Symbolic[] start)
    {
        (this.resolvent, Start) = (resolvent, start);
        Entries =
        [
            .. States.Select(
                (state, j) =>
                    new ClosedForm(
                        resolvent,
                        start,
                        [j],
                        ClosedFormMethods.Probability(resolvent.Chain, Formula.Of(state))
                    )
            ),
        ];
    }

    /// <summary>The chain's states.</summary>
    public StateSet States => resolvent.Chain.States;

    internal Symbolic[] Start { get; }

    internal ClosedForm[] Entries { get; }

    /// <summary>The probability of being in a state at time t, or after n steps.</summary>
    /// <exception cref="MarkovException">There is no such state.</exception>
    public ClosedForm this[object state] => Entries[States.IndexOf(state)];

    /// <summary>
    /// The probability of being in any of the given states. For the states in which a system is up, this is its
    /// availability.
    /// </summary>
    /// <exception cref="MarkovException">There is no such state.</exception>
    public ClosedForm ProbabilityOf(params object[] states)
    {
        var targets = States.IndicesOf(states);
        return new(
            resolvent,
            Start,
            targets,
            ClosedFormMethods.Probability(resolvent.Chain, new Formula.Text(States.Subset(targets).ToString()))
        );
    }

    /// <inheritdoc cref="ClosedForm.At"/>
    public StateVector<double> At(double time) =>
        new(States, Array.ConvertAll(Entries, entry => entry.At(time)), "probability");

    /// <inheritdoc cref="ClosedForm.With"/>
    public ClosedFormVector With(params (Symbolic Symbol, Symbolic Value)[] values)
    {
        var (changed, from) = ClosedFormMethods.Substitute(resolvent.Chain, Start, values);
        return new(changed, from);
    }

    internal override IEnumerable<Block> Describe() =>
        [new Block.Equations([.. Entries.Select(entry => entry.Equation)])];
}
