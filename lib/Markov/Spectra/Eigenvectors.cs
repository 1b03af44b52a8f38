using System.Collections;
using System.Numerics;

namespace Markov;

/// <summary>
/// Independent left eigenvectors, in the order of the eigenvalues. The stationary vectors come first and sum to 1.
/// Each of the others sums to 0, and is scaled so that its first nonzero entry is 1.
/// </summary>
/// <typeparam name="T">The chain's number type.</typeparam>
public sealed class Eigenvectors<T> : Result, IReadOnlyList<Eigenvector<T>>
    where T : INumberBase<T>
{
    private readonly Eigenvector<T>[] vectors;

    internal Eigenvectors(IEnumerable<Eigenvector<T>> vectors) => this.vectors = [.. vectors];

    /// <summary>The number of independent eigenvectors.</summary>
    public int Count => vectors.Length;

    /// <summary>
    /// Whether there are as many as states. Where the eigenvalues are decimals, this is judged to within rounding.
    /// </summary>
    public bool IsDiagonalizable => Count == vectors[0].Count;

    /// <summary>The eigenvector at a position, counting from 0.</summary>
    public Eigenvector<T> this[int index] => vectors[index];

    /// <inheritdoc/>
    public IEnumerator<Eigenvector<T>> GetEnumerator() => vectors.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal override IEnumerable<Block> Describe()
    {
        var states = vectors[0].States;
        yield return new Block.Heading("Left eigenvectors");
        yield return Table.Of(
            Count,
            states.Count + 1,
            j => j == 0 ? "eigenvalue" : states[j - 1],
            (i, j) => j == 0 ? vectors[i].Eigenvalue : vectors[i].Values[j - 1]
        );
        if (!IsDiagonalizable)
        {
            yield return new Block.Note(
                "A repeated eigenvalue has too few independent eigenvectors, so the matrix cannot be diagonalised."
            );
        }
    }
}
