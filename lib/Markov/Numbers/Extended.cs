using System.Globalization;
using System.Numerics;

namespace Markov;

/// <summary>A number or +∞: the type of a mean time, which is infinite when the event may never happen.</summary>
/// <typeparam name="T">The chain's number type.</typeparam>
public readonly record struct Extended<T> : IQuantity
    where T : INumberBase<T>
{
    private readonly T? finite;

    private Extended(T? finite, bool isInfinite) => (this.finite, IsInfinite) = (finite, isInfinite);

    /// <summary>The value +∞.</summary>
    public static Extended<T> Infinity => new(default, true);

    /// <summary>Whether this is +∞.</summary>
    public bool IsInfinite { get; }

    /// <summary>The finite value.</summary>
    /// <exception cref="MarkovException">The value is infinite.</exception>
    public T Value =>
        IsInfinite
            ? throw new MarkovException(
                "This value is infinite. Ask IsInfinite first, or use ToDouble(), which can be infinite."
            )
            : finite ?? T.Zero;

    /// <summary>A finite value.</summary>
    public static implicit operator Extended<T>(T value) => new(value, false);

    /// <summary>The value as a double, so that it can be used in arithmetic.</summary>
    public static implicit operator double(Extended<T> value) => value.ToDouble();

    /// <summary>The value as a double, which is <see cref="double.PositiveInfinity"/> for +∞.</summary>
    public double ToDouble() => IsInfinite ? double.PositiveInfinity : Arithmetic<T>.ToDouble(Value);

    /// <summary>The value in LaTeX, for use between dollar signs.</summary>
    public string ToLatex() => Formula.Of(this).ToLatex();

    /// <summary>The value, or <c>∞</c>.</summary>
    public override string ToString() => IsInfinite ? "∞" : Value.ToString(null, CultureInfo.InvariantCulture);

    double? IQuantity.Approximate() => IsInfinite ? double.PositiveInfinity : Decimals.Approximate(Value);

    Formula IQuantity.Typeset() => IsInfinite ? Formula.Infinity : Formula.Of(Value);
}
