using System.Numerics;

namespace Markov;

/// <summary>
/// Changes the number type. A double becomes the fraction it stands for, so 0.1 is 1/10; see
/// <see cref="Fraction.FromDouble"/>.
/// </summary>
public static class ConversionMethods
{
    /// <summary>The same chain in exact fractions.</summary>
    /// <exception cref="MarkovException">An entry depends on a symbol.</exception>
    public static DiscreteChain<Fraction> ToExact<T>(this DiscreteChain<T> chain)
        where T : INumberBase<T> => Discrete<T, Fraction>(chain);

    /// <summary>The same chain with symbolic entries, so that it can be combined with symbols.</summary>
    public static DiscreteChain<Symbolic> ToSymbolic<T>(this DiscreteChain<T> chain)
        where T : INumberBase<T> => Discrete<T, Symbolic>(chain);

    /// <summary>The same chain in exact fractions.</summary>
    /// <exception cref="MarkovException">An entry depends on a symbol.</exception>
    public static ContinuousChain<Fraction> ToExact<T>(this ContinuousChain<T> chain)
        where T : INumberBase<T> => new(chain.States, Entries<T, Fraction>(chain));

    /// <summary>The same chain with symbolic entries, so that it can be combined with symbols.</summary>
    public static ContinuousChain<Symbolic> ToSymbolic<T>(this ContinuousChain<T> chain)
        where T : INumberBase<T> => new(chain.States, Entries<T, Symbolic>(chain));

    /// <summary>The same vector in exact fractions.</summary>
    /// <exception cref="MarkovException">An entry depends on a symbol.</exception>
    public static StateVector<Fraction> ToExact<T>(this StateVector<T> vector)
        where T : INumberBase<T> => vector.Map(value => Arithmetic<Fraction>.From(value));

    /// <summary>The same vector with symbolic entries, so that it can be combined with symbols.</summary>
    public static StateVector<Symbolic> ToSymbolic<T>(this StateVector<T> vector)
        where T : INumberBase<T> => vector.Map(value => Arithmetic<Symbolic>.From(value));

    /// <summary>The same matrix in exact fractions.</summary>
    /// <exception cref="MarkovException">An entry depends on a symbol.</exception>
    public static StateMatrix<Fraction> ToExact<T>(this StateMatrix<T> matrix)
        where T : INumberBase<T> => matrix.Map(value => Arithmetic<Fraction>.From(value), matrix.Title);

    /// <summary>The same matrix with symbolic entries, so that it can be combined with symbols.</summary>
    public static StateMatrix<Symbolic> ToSymbolic<T>(this StateMatrix<T> matrix)
        where T : INumberBase<T> => matrix.Map(value => Arithmetic<Symbolic>.From(value), matrix.Title);

    // Doubles that sum to 1 within rounding need not do so as fractions. The chain's notes name any row that was
    // rescaled.
    private static DiscreteChain<TOther> Discrete<T, TOther>(DiscreteChain<T> chain)
        where T : INumberBase<T>
        where TOther : INumberBase<TOther> =>
        new(chain.States, Entries<T, TOther>(chain), new MatrixOptions(Normalize: true));

    private static SparseMatrix<TOther> Entries<T, TOther>(Chain<T> chain)
        where T : INumberBase<T>
        where TOther : INumberBase<TOther> => chain.Entries.Map((_, _, value) => Arithmetic<TOther>.From(value));
}
