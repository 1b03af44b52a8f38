using System.Numerics;

namespace Markov;

/// <summary>
/// Gives symbols values: <c>chain.With((λ, 0.001), (μ, 0.49))</c>. Whole numbers and fractions give an exact result,
/// doubles give one in floating point, and expressions give a symbolic one.
/// </summary>
public static class SubstitutionMethods
{
    /// <summary>The value in exact fractions, with a value for every symbol.</summary>
    /// <exception cref="MarkovException">A symbol has no value, or a denominator becomes 0.</exception>
    public static Fraction With(this Symbolic value, params (Symbolic Symbol, Fraction Value)[] values) =>
        Put(values).Apply(value);

    /// <summary>The value in floating point, with a value for every symbol.</summary>
    /// <exception cref="MarkovException">A symbol has no value, or a denominator becomes 0.</exception>
    public static double With(this Symbolic value, params (Symbolic Symbol, double Value)[] values) =>
        Put(values).Apply(value);

    /// <summary>The value with expressions in place of some of the symbols.</summary>
    /// <exception cref="MarkovException">A denominator becomes 0.</exception>
    public static Symbolic With(this Symbolic value, params (Symbolic Symbol, Symbolic Value)[] values) =>
        Put(values).Apply(value);

    /// <summary>The value in exact fractions, with a value for every symbol.</summary>
    /// <exception cref="MarkovException">A symbol has no value, or a denominator becomes 0.</exception>
    public static Extended<Fraction> With(
        this Extended<Symbolic> value,
        params (Symbolic Symbol, Fraction Value)[] values
    ) => Put(values).Apply(value);

    /// <summary>The value in floating point, with a value for every symbol.</summary>
    /// <exception cref="MarkovException">A symbol has no value, or a denominator becomes 0.</exception>
    public static Extended<double> With(
        this Extended<Symbolic> value,
        params (Symbolic Symbol, double Value)[] values
    ) => Put(values).Apply(value);

    /// <summary>The value with expressions in place of some of the symbols.</summary>
    /// <exception cref="MarkovException">A denominator becomes 0.</exception>
    public static Extended<Symbolic> With(
        this Extended<Symbolic> value,
        params (Symbolic Symbol, Symbolic Value)[] values
    ) => Put(values).Apply(value);

    /// <summary>The vector in exact fractions, with a value for every symbol.</summary>
    /// <exception cref="MarkovException">A symbol has no value, or a denominator becomes 0.</exception>
    public static StateVector<Fraction> With(
        this StateVector<Symbolic> vector,
        params (Symbolic Symbol, Fraction Value)[] values
    ) => vector.Map(Put(values).Apply);

    /// <summary>The vector in floating point, with a value for every symbol.</summary>
    /// <exception cref="MarkovException">A symbol has no value, or a denominator becomes 0.</exception>
    public static StateVector<double> With(
        this StateVector<Symbolic> vector,
        params (Symbolic Symbol, double Value)[] values
    ) => vector.Map(Put(values).Apply);

    /// <summary>The vector with expressions in place of some of the symbols.</summary>
    /// <exception cref="MarkovException">A denominator becomes 0.</exception>
    public static StateVector<Symbolic> With(
        this StateVector<Symbolic> vector,
        params (Symbolic Symbol, Symbolic Value)[] values
    ) => vector.Map(Put(values).Apply);

    /// <summary>The means in exact fractions, with a value for every symbol.</summary>
    /// <exception cref="MarkovException">A symbol has no value, or a denominator becomes 0.</exception>
    public static StateMap<Extended<Fraction>> With(
        this StateMap<Extended<Symbolic>> means,
        params (Symbolic Symbol, Fraction Value)[] values
    ) => new(means.States, [.. means.Select(Put(values).Apply)], means.Label);

    /// <summary>The means in floating point, with a value for every symbol.</summary>
    /// <exception cref="MarkovException">A symbol has no value, or a denominator becomes 0.</exception>
    public static StateMap<Extended<double>> With(
        this StateMap<Extended<Symbolic>> means,
        params (Symbolic Symbol, double Value)[] values
    ) => new(means.States, [.. means.Select(Put(values).Apply)], means.Label);

    /// <summary>The means with expressions in place of some of the symbols.</summary>
    /// <exception cref="MarkovException">A denominator becomes 0.</exception>
    public static StateMap<Extended<Symbolic>> With(
        this StateMap<Extended<Symbolic>> means,
        params (Symbolic Symbol, Symbolic Value)[] values
    ) => new(means.States, [.. means.Select(Put(values).Apply)], means.Label);

    /// <summary>The matrix in exact fractions, with a value for every symbol.</summary>
    /// <exception cref="MarkovException">A symbol has no value, or a denominator becomes 0.</exception>
    public static StateMatrix<Fraction> With(
        this StateMatrix<Symbolic> matrix,
        params (Symbolic Symbol, Fraction Value)[] values
    ) => matrix.Map(Put(values).Apply, matrix.Title);

    /// <summary>The matrix in floating point, with a value for every symbol.</summary>
    /// <exception cref="MarkovException">A symbol has no value, or a denominator becomes 0.</exception>
    public static StateMatrix<double> With(
        this StateMatrix<Symbolic> matrix,
        params (Symbolic Symbol, double Value)[] values
    ) => matrix.Map(Put(values).Apply, matrix.Title);

    /// <summary>The matrix with expressions in place of some of the symbols.</summary>
    /// <exception cref="MarkovException">A denominator becomes 0.</exception>
    public static StateMatrix<Symbolic> With(
        this StateMatrix<Symbolic> matrix,
        params (Symbolic Symbol, Symbolic Value)[] values
    ) => matrix.Map(Put(values).Apply, matrix.Title);

    /// <summary>
    /// The chain in exact fractions, with a value for every symbol. It is checked afresh, and an entry that becomes 0
    /// is no arrow.
    /// </summary>
    /// <exception cref="MarkovException">
    /// A symbol has no value, one is not the chain's, a denominator becomes 0, or the result is not a chain.
    /// </exception>
    public static DiscreteChain<Fraction> With(
        this DiscreteChain<Symbolic> chain,
        params (Symbolic Symbol, Fraction Value)[] values
    ) => new(chain.States, Put(values).Apply(chain));

    /// <summary>
    /// The chain in floating point, with a value for every symbol. It is checked afresh, and an entry that becomes 0 is
    /// no arrow.
    /// </summary>
    /// <exception cref="MarkovException">
    /// A symbol has no value, one is not the chain's, a denominator becomes 0, or the result is not a chain.
    /// </exception>
    public static DiscreteChain<double> With(
        this DiscreteChain<Symbolic> chain,
        params (Symbolic Symbol, double Value)[] values
    ) => new(chain.States, Put(values).Apply(chain));

    /// <summary>
    /// The chain with expressions in place of some of the symbols. It is checked afresh, and an entry that becomes 0 is
    /// no arrow.
    /// </summary>
    /// <exception cref="MarkovException">
    /// A symbol is not the chain's, a denominator becomes 0, or the result is not a chain.
    /// </exception>
    public static DiscreteChain<Symbolic> With(
        this DiscreteChain<Symbolic> chain,
        params (Symbolic Symbol, Symbolic Value)[] values
    ) => new(chain.States, Put(values).Apply(chain));

    /// <summary>
    /// The chain in exact fractions, with a value for every symbol. It is checked afresh, and an entry that becomes 0
    /// is no arrow.
    /// </summary>
    /// <exception cref="MarkovException">
    /// A symbol has no value, one is not the chain's, a denominator becomes 0, or the result is not a chain.
    /// </exception>
    public static ContinuousChain<Fraction> With(
        this ContinuousChain<Symbolic> chain,
        params (Symbolic Symbol, Fraction Value)[] values
    ) => new(chain.States, Put(values).Apply(chain));

    /// <summary>
    /// The chain in floating point, with a value for every symbol. It is checked afresh, and an entry that becomes 0 is
    /// no arrow.
    /// </summary>
    /// <exception cref="MarkovException">
    /// A symbol has no value, one is not the chain's, a denominator becomes 0, or the result is not a chain.
    /// </exception>
    public static ContinuousChain<double> With(
        this ContinuousChain<Symbolic> chain,
        params (Symbolic Symbol, double Value)[] values
    ) => new(chain.States, Put(values).Apply(chain));

    /// <summary>
    /// The chain with expressions in place of some of the symbols. It is checked afresh, and an entry that becomes 0 is
    /// no arrow.
    /// </summary>
    /// <exception cref="MarkovException">
    /// A symbol is not the chain's, a denominator becomes 0, or the result is not a chain.
    /// </exception>
    public static ContinuousChain<Symbolic> With(
        this ContinuousChain<Symbolic> chain,
        params (Symbolic Symbol, Symbolic Value)[] values
    ) => new(chain.States, Put(values).Apply(chain));

    private static Substitution<T> Put<T>((Symbolic Symbol, T Value)[] values)
        where T : INumberBase<T> => new(values);
}
