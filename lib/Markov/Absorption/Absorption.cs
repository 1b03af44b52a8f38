using System.Numerics;

namespace Markov;

/// <summary>
/// What happens until a chain enters a closed class, from each transient state. With the transient states first, an
/// absorbing chain has P = [T C; 0 I]. A closed class of several states is treated as one absorbing state.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed partial class Absorption<T> : Result
    where T : INumberBase<T>
{
    private readonly Classification classes;
    private readonly int[] transient;
    private readonly ILinearSystem<T> solver;

    internal Absorption(Chain<T> chain)
    {
        (Chain, classes) = (chain, chain.Classify());
        transient = classes.Transient;
        solver = LinearSystem.Of(chain.Entries, transient);
        Endings = new(
            classes.ClosedClasses.Select(closed =>
                closed.IsAbsorbing ? closed.States[0] : new State(closed.ToString(), closed.States[0].Position)
            )
        );
    }

    /// <summary>The transient states, which label the rows of every result here.</summary>
    public StateSet TransientStates => classes.TransientStates;

    /// <summary>
    /// Where the chain can end: each absorbing state, and each larger closed class under a name such as <c>{d, e}</c>.
    /// </summary>
    public StateSet Endings { get; }

    /// <summary>T: the part of P, or of Q, from transient states to transient states.</summary>
    public StateMatrix<T> TransientBlock =>
        new(TransientStates, TransientStates, (i, j) => Chain.Entries[transient[i], transient[j]], "Transient block T");

    /// <summary>
    /// C: the probability or rate of moving from each transient state straight to each of the <see cref="Endings"/>.
    /// </summary>
    public StateMatrix<T> AbsorbingBlock => new(TransientStates, Endings, Entering, "Absorbing block C");

    /// <summary>
    /// N = (I − T)⁻¹: the expected number of visits to each transient state, the start included.
    /// In continuous time N = (−T)⁻¹, and its entries are expected times. In a large sparse chain, a row is solved when
    /// it is first read.
    /// </summary>
    public StateMatrix<T> Fundamental => field ??= SolveFundamental();

    /// <summary>The mean time to absorption: the row sums of N.</summary>
    public StateVector<T> MeanTime =>
        field ??= new(
            TransientStates,
            Array.ConvertAll(Means, mean => mean.Value),
            Chain.IsDiscrete ? "mean steps to absorption" : "mean time to absorption"
        );

    /// <summary>The variance of the time to absorption.</summary>
    public StateVector<T> Variance => field ??= new(TransientStates, SolveVariance(), "variance");

    /// <summary>B = NC: the probability of each of the <see cref="Endings"/>. Every row sums to 1.</summary>
    public StateMatrix<T> Probabilities => field ??= SolveProbabilities();

    /// <summary>
    /// The largest modulus of an eigenvalue of T, below 1: in the end, the share that survives each step. In continuous
    /// time, the largest real part, below 0.
    /// </summary>
    /// <exception cref="MarkovException">
    /// The eigenvalues cannot be found; see <see cref="SpectrumMethods.Eigenvalues"/>.
    /// </exception>
    public SpectralValue<T> DominantEigenvalue => field ??= SpectrumMethods.Dominant(Chain, classes.TransientClasses);

    internal Chain<T> Chain { get; }

    private Scaled<T>[] Means => field ??= solver.SolveColumn(transient.Select(_ => Scaled<T>.One));

    /// <summary>The probability of ending in the closed class that holds a given state, from any state.</summary>
    /// <exception cref="MarkovException">There is no such state, or <paramref name="to"/> is transient.</exception>
    public T Probability(object from, object to)
    {
        var (start, ending) = (classes.ClassOf(from), classes.ClassOf(to));
        if (!ending.IsClosed)
        {
            throw new MarkovException(
                $"The state {Wording.Quote(State.NameOf(to))} is transient, "
                    + $"so the chain cannot end there. It can end in {Endings.Quoted()}. "
                    + $"For the chance of ever visiting a state, use Hitting(...)."
            );
        }

        if (start.IsClosed)
        {
            return start == ending ? T.One : T.Zero;
        }

        var column = classes.ClosedClasses.TakeWhile(closed => closed != ending).Count();
        return Probabilities.At(TransientStates.IndexOf(from), column);
    }

    internal override IEnumerable<Block> Describe() =>
        [
            new Block.Heading("Absorption"),
            Table.Of(
                transient.Length,
                Endings.Count + 2,
                j =>
                    j switch
                    {
                        0 => "from",
                        1 => MeanTime.Label,
                        _ => (Prose)$"ends in {Endings[j - 2]}",
                    },
                (i, j) =>
                    j switch
                    {
                        0 => TransientStates[i],
                        1 => MeanTime.Values[i],
                        _ => Probabilities.At(i, j - 2),
                    }
            ),
            .. MeanTimes<T>.OverflowNote(MeanTime.Select(mean => (Extended<T>)mean)),
            .. LinearSystem.IterationNote(solver.ErrorBound),
        ];

    private T Entering(int i, int ending) =>
        Arithmetic<T>.Sum(
            Chain
                .Moves(transient[i])
                .Where(move => classes.ClassAt(move.Column) == classes.ClosedClasses[ending])
                .Select(move => move.Value)
        );

    private StateMatrix<T> SolveFundamental()
    {
        var rows = new LazyList<T[]>(transient.Length, i =>
            [
                .. solver
                    .SolveRow(transient.Select((_, j) => i == j ? Scaled<T>.One : Scaled<T>.Zero))
                    .Select(time => time.Value),
            ]
        );
        return new(
            TransientStates,
            TransientStates,
            solver.Inverse() ?? ((i, j) => rows[i][j]),
            "Fundamental matrix N"
        );
    }

    private StateMatrix<T> SolveProbabilities()
    {
        var columns = new LazyList<T[]>(Endings.Count, ending =>
            Endings.Count == 1
                ? [.. transient.Select(_ => T.One)]
                :
                [
                    .. solver
                        .SolveColumn(transient.Select((_, i) => (Scaled<T>)Entering(i, ending)))
                        .Select(chance => chance.Probability),
                ]
        );
        return new(TransientStates, Endings, (i, ending) => columns[ending][i], "Absorption probabilities");
    }

    // The second moment is N(2m − 1) in discrete time and 2Nm in continuous time.
    private T[] SolveVariance()
    {
        var (two, squares) = (T.One + T.One, Array.ConvertAll(Means, mean => mean * mean));
        var moments = solver.SolveColumn(
            Means.Select(mean => mean * (Chain.IsDiscrete ? two - (Scaled<T>.One / mean).Value : two))
        );
        T[] spreads = [.. moments.Select((moment, i) => (moment / squares[i]).Value - T.One)];
        bool Cancels(T spread) => !Arithmetic<T>.IsExact && Chain.IsDiscrete && double.CreateChecked(spread) < 1e-3;
        var safer = spreads.Any(Cancels) ? VarianceByFirstStep() : [];
        return [.. spreads.Select((spread, i) => (Cancels(spread) ? safer[i] : squares[i] * spread).Value)];
    }

    // When the time is nearly certain, the second moment and the squared mean cancel. The law of total variance adds up
    // squares instead.
    private Scaled<T>[] VarianceByFirstStep()
    {
        var means = transient.Zip(MeanTime).ToDictionary();
        return solver.SolveColumn(
            transient.Select(i =>
                Scaled<T>.Sum(
                    Chain
                        .Entries.Row(i)
                        .Select(move =>
                        {
                            Scaled<T> surprise = T.Abs(means.GetValueOrDefault(move.Column, T.Zero) + T.One - means[i]);
                            return move.Value * surprise * surprise;
                        })
                )
            )
        );
    }
}
