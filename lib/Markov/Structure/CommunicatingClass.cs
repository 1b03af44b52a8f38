namespace Markov;

/// <summary>
/// A largest set of states that can all reach each other. Its states are all recurrent or all transient, and share one
/// period.
/// </summary>
public sealed class CommunicatingClass : Result
{
    private readonly StateSet all;
    private readonly int[] phases;

    internal CommunicatingClass(StateSet all, int[] members, bool isClosed, int? period, int[] phases) =>
        (this.all, Members, IsClosed, Period, this.phases) = (all, members, isClosed, period, phases);

    /// <summary>The states of the class.</summary>
    public StateSet States => field ??= all.Subset(Members);

    /// <summary>
    /// Whether no arrow leaves the class. In a finite chain, the states of a closed class are recurrent and all others
    /// transient.
    /// </summary>
    public bool IsClosed { get; }

    /// <summary>Whether the class is a single state that is never left.</summary>
    public bool IsAbsorbing => IsClosed && Members.Length == 1;

    /// <summary>
    /// The greatest common divisor of the numbers of steps in which a return is possible; 1 means aperiodic.
    /// Null if no return is possible, and in continuous time, which has no periods.
    /// </summary>
    public int? Period { get; }

    /// <summary>
    /// The <see cref="Period"/> groups that the chain visits in turn, beginning with that of the first state. Without a
    /// period there is one group.
    /// </summary>
    public IReadOnlyList<StateSet> CyclicClasses =>
        field ??= [
            .. Enumerable
                .Range(0, Members.Length)
                .GroupBy(i => PhaseOf(Members[i]))
                .OrderBy(group => group.Key)
                .Select(States.Subset),
        ];

    /// <summary>The positions of the states in the chain, in order.</summary>
    internal int[] Members { get; }

    internal string Kind =>
        this switch
        {
            { IsAbsorbing: true } => "absorbing",
            { IsClosed: true } => "closed, recurrent",
            _ => "transient",
        };

    /// <summary>The class as <c>{sun, rain}</c>.</summary>
    public override string ToString() => States.ToString();

    /// <summary>Which cyclic class holds the state at this position in the chain.</summary>
    internal int PhaseOf(int state) => Period is { } period ? phases[state] % period : 0;

    internal override IEnumerable<Block> Describe() =>
        [new Block.Paragraph($"{States}: {Kind}{(Period is { } period ? $", period {Wording.Whole(period)}" : "")}")];
}
