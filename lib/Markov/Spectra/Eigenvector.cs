using System.Numerics;

namespace Markov;

/// <summary>A left eigenvector: a row x with xP = λx, or xQ = λx.</summary>
/// <typeparam name="T">The chain's number type.</typeparam>
public sealed class Eigenvector<T> : StateMap<SpectralValue<T>>
    where T : INumberBase<T>
{
    internal Eigenvector(StateSet states, SpectralValue<T> eigenvalue, IEnumerable<SpectralValue<T>> entries)
        : base(states, [.. entries], $"left eigenvector for {eigenvalue}") => Eigenvalue = eigenvalue;

    /// <summary>Its eigenvalue λ.</summary>
    public SpectralValue<T> Eigenvalue { get; }
}
