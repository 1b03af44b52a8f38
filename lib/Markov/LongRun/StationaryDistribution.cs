using System.Numerics;

namespace Markov;

/// <summary>
/// The solution of v = vP, or of vQ = 0, that sums to 1. With one closed class it is unique, and this is that vector.
/// With several there is one for each in <see cref="Vectors"/>, every mixture of them is stationary, and using this
/// as a single vector is an error. Stationary does not mean limiting: a periodic chain has one too.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed partial class StationaryDistribution<T> : StateVector<T>
    where T : INumberBase<T>
{
    private const string Share = "stationary probability";

    internal StationaryDistribution(LongRun<T> longRun)
        : base(longRun.Chain.States, [], Share) => LongRun = longRun;

    /// <summary>Whether there is just one stationary vector, which is so when there is just one closed class.</summary>
    public bool IsUnique => LongRun.Classes.Count == 1;

    /// <summary>The one stationary vector.</summary>
    /// <exception cref="MarkovException">It is not unique.</exception>
    public StateVector<T> Vector =>
        IsUnique
            ? Vectors[0]
            : throw LongRun.DependsOnStart("Pick one of Stationary().Vectors, or ask for TimeAverages(from: …).");

    /// <summary>
    /// One stationary vector per closed class, in the order of the classes. Each covers all states, and is 0 outside
    /// its class.
    /// </summary>
    public IReadOnlyList<StateVector<T>> Vectors =>
        field ??= new LazyList<StateVector<T>>(LongRun.Classes.Count, c => new(States, LongRun.VectorOf(c), Share));

    internal LongRun<T> LongRun { get; }

    internal override T[] Values => Vector.Values;

    internal override IEnumerable<Block> Describe()
    {
        var classes = LongRun.Classes;
        if (!IsUnique)
        {
            yield return new Block.Paragraph(
                $"The stationary vector is not unique. Each of the {Wording.Whole(classes.Count)} closed "
                    + $"classes has its own, and every mixture of these is stationary too."
            );
        }

        string Heading(int vector) => IsUnique ? Share : $"on {classes[vector]}";
        yield return Table.Of(
            States.Count,
            classes.Count + 1,
            j => j == 0 ? "state" : Heading(j - 1),
            (i, j) => j == 0 ? States[i] : Vectors[j - 1].Values[i]
        );
        if (classes.FirstOrDefault(closed => closed.Period > 1) is { } periodic)
        {
            yield return new Block.Note(
                $"The class {periodic.States} has period {periodic.Period!}. "
                    + $"These are long-run shares of time, but the distribution need not tend to them."
            );
        }

        foreach (var note in LinearSystem.IterationNote(LongRun.ErrorBound))
        {
            yield return note;
        }
    }
}
