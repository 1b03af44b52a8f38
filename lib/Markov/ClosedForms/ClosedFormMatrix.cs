namespace Markov;

/// <summary>P(t) or Pⁿ, with a formula for each entry.</summary>
public sealed partial class ClosedFormMatrix : Result
{
    private const int WidestTable = 100;
    private const int MostLines = 36;
    private readonly Resolvent resolvent;
    private readonly ClosedForm[][] entries;

    internal ClosedFormMatrix(Resolvent resolvent)
    {
        this.resolvent = resolvent;
        var starts = Dense.Identity<Symbolic>(States.Count);
        entries = Dense.Create(States.Count, States.Count, (i, j) =>
            new ClosedForm(
                resolvent,
                starts[i],
                [j],
                ClosedFormMethods.Probability(resolvent.Chain, Formula.Of(States[i], ",", States[j]))
            )
        );
    }

    /// <summary>The states that label the rows and the columns.</summary>
    public StateSet States => resolvent.Chain.States;

    private Formula Name =>
        resolvent.Chain.IsDiscrete
            ? new Formula.Power(new Formula.Identifier("P"), ModeLayout.Steps)
            : Notation.P(Notation.Time);

    /// <summary>The probability of being in one state at time t, or after n steps, when starting in another.</summary>
    /// <exception cref="MarkovException">There is no such state.</exception>
    public ClosedForm this[object from, object to] => entries[States.IndexOf(from)][States.IndexOf(to)];

    /// <inheritdoc cref="ClosedForm.At"/>
    public StateMatrix<double> At(double time) => new(States, States, Map(entry => entry.At(time)), $"{NameAt(time)}");

    /// <inheritdoc cref="ClosedForm.With"/>
    public ClosedFormMatrix With(params (Symbolic Symbol, Symbolic Value)[] values) =>
        new(ClosedFormMethods.Substitute(resolvent.Chain, null, values).Resolvent);

    internal TValue[][] Map<TValue>(Func<ClosedForm, TValue> value) =>
        Dense.Create(States.Count, States.Count, (i, j) => value(entries[i][j]));

    internal override IEnumerable<Block> Describe() => [new Block.Heading($"{Name} in closed form"), .. Entries()];

    // Long formulas do not fit side by side.
    private IEnumerable<Block> Entries()
    {
        var all = entries.SelectMany(row => row).ToList();
        if (all.Count <= MostLines && States.Count * all.Max(entry => entry.ToString().Length) <= WidestTable)
        {
            return [new StateTable<Formula>(States, States, (i, j) => entries[i][j].Expression, "").ToTable()];
        }

        var lines = new Block.Equations([.. all.Take(MostLines).Select(entry => entry.Equation)]);
        return all.Count <= MostLines
            ? [lines]
            :
            [
                lines,
                new Block.Note(
                    $"Showing {MostLines} of {Wording.Whole(all.Count)} entries. Ask for any other with [from, to]."
                ),
            ];
    }

    private Formula NameAt(double time) =>
        resolvent.Chain.IsDiscrete
            ? new Formula.Power(new Formula.Identifier("P"), Formula.Of(time))
            : Notation.P(time);
}
