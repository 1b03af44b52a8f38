using System.Numerics;

namespace Markov;

/// <summary>A distribution or head count at a succession of times.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class Evolution<T> : Result
    where T : INumberBase<T>
{
    internal Evolution(IReadOnlyList<double> times, IReadOnlyList<StateVector<T>> vectors, bool isDiscrete) =>
        (Times, Vectors, IsDiscrete) = (times, vectors, isDiscrete);

    /// <summary>The states.</summary>
    public StateSet States => Last.States;

    /// <summary>The steps 0, 1, 2, …, or the moments in continuous time.</summary>
    public IReadOnlyList<double> Times { get; }

    /// <summary>The vector at each of the <see cref="Times"/>.</summary>
    public IReadOnlyList<StateVector<T>> Vectors { get; }

    /// <summary>The vector at the last time.</summary>
    public StateVector<T> Last => Vectors[^1];

    internal bool IsDiscrete { get; }

    /// <summary>One state's value at each of the <see cref="Times"/>.</summary>
    public IReadOnlyList<T> Of(object state)
    {
        var index = States.IndexOf(state);
        return [.. Vectors.Select(vector => vector.Values[index])];
    }

    internal override IEnumerable<Block> Describe()
    {
        var clock = IsDiscrete ? "step" : "time";
        return
        [
            Table.Of(
                Times.Count,
                States.Count + 1,
                j => j > 0 ? States[j - 1] : clock,
                (i, j) => j > 0 ? Vectors[i].Values[j - 1] : Times[i]
            ),
        ];
    }
}
