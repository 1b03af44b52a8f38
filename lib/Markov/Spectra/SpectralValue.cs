using System.Numerics;

namespace Markov;

/// <summary>
/// An eigenvalue, or a number that comes from one. It is exact where the chain's number type can hold it, and otherwise
/// a decimal, possibly complex.
/// </summary>
/// <typeparam name="T">The chain's number type.</typeparam>
public sealed class SpectralValue<T> : Result, IQuantity
    where T : INumberBase<T>
{
    private readonly T? exact;
    private readonly Complex rounded;

    private SpectralValue(T? exact, Complex rounded, bool isExact) =>
        (this.exact, this.rounded, IsExact) = (exact, rounded, isExact);

    /// <summary>Whether the value is known as a fraction or a formula.</summary>
    public bool IsExact { get; }

    /// <summary>The value as a fraction or a formula.</summary>
    /// <exception cref="MarkovException">It is known only as a decimal.</exception>
    public T Exact =>
        IsExact
            ? exact!
            : throw new MarkovException(
                $"The value {this} is known only as a decimal. Ask IsExact first, or use Real, Imaginary or Modulus."
            );

    /// <summary>Whether the imaginary part is 0.</summary>
    public bool IsReal => IsExact || rounded.Imaginary == 0;

    /// <summary>The real part.</summary>
    public double Real => ToComplex().Real;

    /// <summary>The imaginary part.</summary>
    public double Imaginary => ToComplex().Imaginary;

    /// <summary>The distance from 0.</summary>
    public double Modulus => ToComplex().Magnitude;

    /// <summary>A real value as a double, so that it can be used in arithmetic.</summary>
    /// <exception cref="MarkovException">The value is complex or symbolic.</exception>
    public static implicit operator double(SpectralValue<T> value) => value.ToDouble();

    /// <summary>A real value as a double.</summary>
    /// <exception cref="MarkovException">The value is complex or symbolic.</exception>
    public double ToDouble() =>
        IsReal ? Real : throw new MarkovException($"The value {this} is complex. Use its Real, Imaginary or Modulus.");

    /// <summary>The value as a complex number.</summary>
    /// <exception cref="MarkovException">The value is symbolic.</exception>
    public Complex ToComplex() => IsExact ? Arithmetic<T>.ToDouble(exact!) : rounded;

    /// <summary>The value as <c>1/4</c>, <c>0.618</c> or <c>−0.5 + 0.866i</c>.</summary>
    public override string ToString() => Formula.Of(this).ToString();

    double? IQuantity.Approximate()
    {
        if (IsExact)
        {
            return Decimals.Approximate(exact);
        }

        return IsReal ? rounded.Real : null;
    }

    Formula IQuantity.Typeset()
    {
        if (IsReal)
        {
            return IsExact ? Formula.Of(exact!) : Formula.Of(rounded.Real);
        }

        var size = Formula.Of(Math.Abs(rounded.Imaginary));
        var unit = new Formula.Identifier("i");
        var imaginary = size is Formula.Number { Digits: "1" } ? unit : Formula.Of(size, unit);
        if (rounded.Real != 0)
        {
            return Formula.Of(rounded.Real, rounded.Imaginary > 0 ? Formula.Plus : Formula.Minus, imaginary);
        }

        return rounded.Imaginary > 0 ? imaginary : Formula.Of(Formula.Negation, imaginary);
    }

    internal static SpectralValue<T> Of(T value) =>
        Arithmetic<T>.IsExact ? new(value, default, true) : Near(double.CreateChecked(value));

    internal static SpectralValue<T> Near(Complex value) => new(default, value, false);

    internal override IEnumerable<Block> Describe() => [new Block.Equations(Formula.Of(this))];
}
