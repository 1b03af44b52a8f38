using System.Numerics;

namespace Markov;

/// <summary>The stationary vectors of a chain's closed classes, and their mixtures from any start.</summary>
internal sealed class LongRun<T>
    where T : INumberBase<T>
{
    private readonly Classification classification;

    public LongRun(Chain<T> chain)
    {
        (Chain, classification) = (chain, chain.Classify());
        Shares = [.. Enumerable.Repeat(Scaled<T>.Zero, chain.States.Count)];
        foreach (var members in Classes.Select(closed => closed.Members))
        {
            var (shares, errorBound) = LinearSystem.Stationary(chain.Entries, members);
            ErrorBound = Math.Max(ErrorBound, errorBound);
            foreach (var (state, share) in members.Zip(shares))
            {
                Shares[state] = share;
            }
        }
    }

    public Chain<T> Chain { get; }

    public IReadOnlyList<CommunicatingClass> Classes => classification.ClosedClasses;

    /// <summary>Each state's stationary probability within its own closed class; 0 for a transient state.</summary>
    public Scaled<T>[] Shares { get; }

    /// <summary>Above 0 if the shares were found by iteration.</summary>
    public double ErrorBound { get; }

    private ILinearSystem<T> TransientPart => field ??= LinearSystem.Of(Chain.Entries, classification.Transient);

    /// <summary>The stationary vector of one closed class, over all states.</summary>
    public T[] VectorOf(int closedClass) =>
        [
            .. Shares.Select(
                (share, i) => classification.ClassAt(i) == Classes[closedClass] ? share.Probability : T.Zero
            ),
        ];

    /// <summary>
    /// The long-run share of time in each state: the chance of ending in its class, times its share within the class.
    /// </summary>
    public T[] From(T[] start)
    {
        if (Classes.Count == 1)
        {
            return VectorOf(0);
        }

        var arrivals = Array.ConvertAll(start, value => (Scaled<T>)value);
        var transient = classification.Transient;
        foreach (var (state, time) in transient.Zip(TransientPart.SolveRow(transient.Select(i => arrivals[i]))))
        {
            foreach (var (to, weight) in Chain.Moves(state))
            {
                arrivals[to] += time * weight;
            }
        }

        var ending = Classes.ToDictionary(
            closed => closed,
            closed => Scaled<T>.Sum(closed.Members.Select(i => arrivals[i]))
        );
        return
        [
            .. Shares.Select(
                (share, i) => share.IsZero ? T.Zero : (share * ending[classification.ClassAt(i)]).Probability
            ),
        ];
    }

    /// <summary>The rows <see cref="From"/> each state, each computed when it is first read.</summary>
    public StateMatrix<T> Matrix(Prose title)
    {
        var states = Chain.States;
        var rows = new LazyList<T[]>(states.Count, i =>
            From([.. Enumerable.Range(0, states.Count).Select(j => i == j ? T.One : T.Zero)])
        );
        return new(states, states, (i, j) => rows[Classes.Count == 1 ? 0 : i][j], title);
    }

    public MarkovException DependsOnStart(string advice) =>
        new(
            $"This chain has {Wording.Whole(Classes.Count)} closed classes, "
                + $"{Wording.List(Classes.Select(closed => Wording.Shorten(closed.ToString())), most: 4)}, "
                + $"so its long run depends on where it starts. {advice}"
        );
}
