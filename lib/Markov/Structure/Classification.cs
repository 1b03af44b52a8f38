namespace Markov;

/// <summary>
/// The classes of a chain and what follows from them. It depends only on which arrows exist: the tiniest
/// probability counts as an arrow, and so does any symbolic entry that is not 0.
/// </summary>
public sealed partial class Classification : Result
{
    private const int MostStatesForShownIndex = 100;
    private readonly CommunicatingClass[] classes;
    private readonly int[] labels;

    internal Classification(StateSet states, Graph graph, bool isDiscrete)
    {
        (States, Graph, IsDiscrete) = (states, graph, isDiscrete);
        (var components, labels) = Components.Of(graph);
        var levels = new int[isDiscrete ? states.Count : 0];
        classes = Array.ConvertAll(components, members => new CommunicatingClass(
            states,
            members,
            components.Length == 1 || IsClosed(members),
            isDiscrete ? FindPeriod(members, levels) : null,
            levels
        ));
        ClosedClasses = [.. classes.Where(found => found.IsClosed)];
    }

    /// <summary>All the states of the chain.</summary>
    public StateSet States { get; }

    /// <summary>The communicating classes, in the order of their first states.</summary>
    public IReadOnlyList<CommunicatingClass> Classes => field ??= [.. classes];

    /// <summary>The classes that cannot be left. There is always at least one.</summary>
    public IReadOnlyList<CommunicatingClass> ClosedClasses { get; }

    /// <summary>The classes that can be left, and then are never seen again.</summary>
    public IReadOnlyList<CommunicatingClass> TransientClasses => field ??= [.. Classes.Where(found => !found.IsClosed)];

    /// <summary>
    /// The states of the closed classes, to which the chain is sure to return. In a finite chain they are all positive
    /// recurrent.
    /// </summary>
    public StateSet RecurrentStates => field ??= States.Subset(Where(found => found.IsClosed));

    /// <summary>The states to which the chain may never return.</summary>
    public StateSet TransientStates => field ??= States.Subset(Transient);

    /// <summary>The states that are never left.</summary>
    public StateSet AbsorbingStates => field ??= States.Subset(Where(found => found.IsAbsorbing));

    /// <summary>Whether every state can reach every other, so that there is one class.</summary>
    public bool IsIrreducible => Classes.Count == 1;

    /// <summary>Whether no state has a period above 1. Always true in continuous time.</summary>
    public bool IsAperiodic => !Classes.Any(found => found.Period > 1);

    /// <summary>
    /// Whether some power of P, or P(t), is positive everywhere. For a finite chain this means irreducible and
    /// aperiodic.
    /// </summary>
    public bool IsRegular => IsIrreducible && IsAperiodic;

    /// <summary>
    /// Whether the chain is irreducible, aperiodic and positive recurrent, which for a finite chain is the same as
    /// regular.
    /// Some books ask only for irreducible, and others only for <see cref="ForgetsStart"/>.
    /// </summary>
    public bool IsErgodic => IsRegular;

    /// <summary>Whether every state can reach an absorbing state.</summary>
    public bool IsAbsorbing => ClosedClasses.All(found => found.IsAbsorbing);

    /// <summary>Whether Pⁿ or P(t) has a limit, which it does unless a closed class is periodic.</summary>
    public bool HasLimitMatrix => !ClosedClasses.Any(found => found.Period > 1);

    /// <summary>Whether the distribution tends to one and the same limit from every start.</summary>
    public bool ForgetsStart => ClosedClasses.Count == 1 && HasLimitMatrix;

    /// <summary>The least n ≥ 1 for which Pⁿ has no zero. Null if there is none, and in continuous time.</summary>
    /// <exception cref="MarkovException">The chain is regular and has more than 2,000 states.</exception>
    public int? RegularityIndex =>
        field ??= IsDiscrete && IsRegular ? new StarPattern(States, Graph).FirstPositivePower() : null;

    /// <summary>The period of each state; see <see cref="CommunicatingClass.Period"/>.</summary>
    public StateMap<int?> Periods =>
        field ??= new(States, Array.ConvertAll(labels, label => classes[label].Period), "period");

    internal Graph Graph { get; }

    internal bool IsDiscrete { get; }

    /// <summary>The positions of the transient states.</summary>
    internal int[] Transient => field ??= [.. Where(found => !found.IsClosed)];

    /// <summary>The class that holds a state.</summary>
    /// <exception cref="MarkovException">There is no such state.</exception>
    public CommunicatingClass ClassOf(object state) => ClassAt(States.IndexOf(state));

    /// <summary>The states that can be reached from a state in 0 or more steps, so itself included.</summary>
    /// <exception cref="MarkovException">There is no such state.</exception>
    public StateSet AccessibleFrom(object state) =>
        States.Subset(
            Graph.Reach([States.IndexOf(state)]).Index().Where(entry => entry.Item).Select(entry => entry.Index)
        );

    /// <summary>
    /// Whether one state can be reached from another in 0 or more steps. This need not hold the other way round.
    /// </summary>
    /// <exception cref="MarkovException">There is no such state.</exception>
    public bool IsAccessible(object from, object to) => Graph.Reach([States.IndexOf(from)])[States.IndexOf(to)];

    /// <summary>Whether each of two states is accessible from the other.</summary>
    /// <exception cref="MarkovException">There is no such state.</exception>
    public bool Communicate(object first, object second) => ClassOf(first) == ClassOf(second);

    internal CommunicatingClass ClassAt(int state) => classes[labels[state]];

    /// <summary>The regularity index, where it is cheap enough to be worked out just for display.</summary>
    internal int? ShownIndex() => States.Count <= MostStatesForShownIndex ? RegularityIndex : null;

    /// <summary>One sentence on the chain as a whole.</summary>
    internal Prose Verdict()
    {
        if (!IsIrreducible)
        {
            var absorbing = IsAbsorbing ? " It is an absorbing chain: every state can reach an absorbing one." : "";
            return $"The chain is reducible: it has {Wording.Count(Classes.Count, "class", "classes")}, "
                + $"of which {Wording.Count(ClosedClasses.Count, "is", "are")} closed.{absorbing}";
        }

        if (!IsAperiodic)
        {
            return $"The chain is irreducible with period {Classes[0].Period!}, so it is neither regular nor ergodic.";
        }

        Prose index = ShownIndex() is { } power
            ? (Prose)$" The first power with no zero is {StarPattern.NameOfPower(power)}."
            : "";
        return IsDiscrete
            ? (Prose)$"The chain is irreducible and aperiodic, so it is regular and ergodic.{index}"
            : "The chain is irreducible, so it is ergodic.";
    }

    internal override IEnumerable<Block> Describe() =>
        [
            new Block.Paragraph(Verdict()),
            Table.Of(
                Classes.Count,
                IsDiscrete ? 3 : 2,
                j =>
                    j switch
                    {
                        0 => "class",
                        1 => "kind",
                        _ => "period",
                    },
                (i, j) =>
                    j switch
                    {
                        0 => Classes[i].ToString(),
                        1 => Classes[i].Kind,
                        _ => Classes[i].Period ?? (object)"no return",
                    }
            ),
        ];

    private IEnumerable<int> Where(Func<CommunicatingClass, bool> test) =>
        Enumerable.Range(0, States.Count).Where(state => test(ClassAt(state)));

    private bool IsClosed(int[] members)
    {
        foreach (var state in members)
        {
            foreach (var to in Graph.Targets(state))
            {
                if (labels[to] != labels[state])
                {
                    return false;
                }
            }
        }

        return true;
    }

    // With each state at its distance from the first, an arrow i → j closes two walks whose lengths differ by level(i)
    // + 1 − level(j).
    private int? FindPeriod(int[] members, int[] levels)
    {
        var (first, period, waiting) = (members[0], 0, new Queue<int>([members[0]]));
        while (period != 1 && waiting.TryDequeue(out var i))
        {
            foreach (var j in Graph.Targets(i))
            {
                if (labels[j] != labels[i])
                {
                    continue;
                }

                if (j != first && levels[j] == 0)
                {
                    levels[j] = levels[i] + 1;
                    waiting.Enqueue(j);
                }

                // Euclid's algorithm for the greatest common divisor.
                for (var difference = levels[i] + 1 - levels[j]; difference != 0; )
                {
                    (period, difference) = (difference, period % difference);
                }
            }
        }

        return period == 0 ? null : period;
    }
}
