using System.Collections;
using System.Numerics;

namespace Markov;

/// <summary>
/// The eigenvalues of P or Q, each as often as its multiplicity, by descending real part. The first is 1 for P and 0
/// for Q.
/// </summary>
/// <typeparam name="T">The chain's number type.</typeparam>
public sealed class Spectrum<T> : Result, IReadOnlyList<SpectralValue<T>>
    where T : INumberBase<T>
{
    private readonly SpectralValue<T>[] values;

    internal Spectrum(IEnumerable<SpectralValue<T>> values) => this.values = [.. values];

    /// <summary>The number of eigenvalues, which is the number of states.</summary>
    public int Count => values.Length;

    /// <summary>The eigenvalue at a position, counting from 0.</summary>
    public SpectralValue<T> this[int index] => values[index];

    /// <inheritdoc/>
    public IEnumerator<SpectralValue<T>> GetEnumerator() => values.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal override IEnumerable<Block> Describe() =>
        [
            Table.Of(
                Count,
                values.All(value => value.IsReal) ? 2 : 3,
                j =>
                    j switch
                    {
                        0 => "number",
                        1 => "eigenvalue",
                        _ => "modulus",
                    },
                (i, j) =>
                    j switch
                    {
                        0 => i + 1,
                        1 => values[i],
                        _ => (object)values[i].Modulus,
                    }
            ),
        ];
}
