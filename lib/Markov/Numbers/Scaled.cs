using System.Numerics;
using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>
/// A nonnegative number as the solver holds it. A double gets a second exponent, so that a weight such as 1e-5000 on
/// the way to an ordinary answer neither underflows nor overflows. An exact number is only held to the size limit.
/// </summary>
internal readonly struct Scaled<T>
    where T : INumberBase<T>
{
    // Digits stay within 2^±500, so the product or quotient of two is still a normal double.
    private const double Largest = 3e150;
    private const double Smallest = 1 / Largest;

    // The number is digits · 2^exponent.
    private readonly T digits;
    private readonly long exponent;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Scaled(T digits, long exponent)
    {
        if (Arithmetic<T>.IsExact)
        {
            this.digits = Limits.Bounded(digits);
        }
        else if (double.CreateTruncating(digits) is var size and (> Largest or (< Smallest and > 0)))
        {
            var shift = Math.ILogB(size);
            (this.digits, this.exponent) = (Shifted(digits, -shift), exponent + shift);
        }
        else
        {
            (this.digits, this.exponent) = (digits, exponent);
        }
    }

    public static Scaled<T> Zero => T.Zero;

    public static Scaled<T> One => T.One;

    public bool IsZero => T.IsZero(digits);

    /// <summary>The number itself. Only here can a double round to 0 or overflow.</summary>
    public T Value => exponent == 0 ? digits : Shifted(digits, exponent);

    /// <summary>The number as a probability, which rounding must not take past 1.</summary>
    public T Probability => Arithmetic<T>.IsExact ? digits : T.MinMagnitude(Value, T.One);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Scaled<T>(T value) => new(value, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Scaled<T> operator *(Scaled<T> left, Scaled<T> right) =>
        new(left.digits * right.digits, left.exponent + right.exponent);

    public static Scaled<T> operator /(Scaled<T> left, Scaled<T> right) =>
        new(left.digits / right.digits, left.exponent - right.exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Scaled<T> operator +(Scaled<T> left, Scaled<T> right)
    {
        if (left.IsZero)
        {
            return right;
        }

        if (right.IsZero)
        {
            return left;
        }

        if (left.exponent == right.exponent)
        {
            return new(left.digits + right.digits, left.exponent);
        }

        return left.exponent > right.exponent ? AddSmaller(left, right) : AddSmaller(right, left);
    }

    public static Scaled<T> Sum(IEnumerable<Scaled<T>> terms) => terms.Aggregate(Zero, (sum, term) => sum + term);

    /// <summary>The weights divided by their sum.</summary>
    public static Scaled<T>[] Normalized(Scaled<T>[] weights)
    {
        // In batches, so that the rounding errors of a million terms do not pile up.
        var total = Sum(weights.Chunk(1024).Select(Sum));
        return Array.ConvertAll(weights, weight => weight / total);
    }

    private static Scaled<T> AddSmaller(Scaled<T> value, Scaled<T> smaller) =>
        new(value.digits + Shifted(smaller.digits, smaller.exponent - value.exponent), value.exponent);

    private static T Shifted(T value, long bits) =>
        T.CreateTruncating(Math.ScaleB(double.CreateTruncating(value), (int)Math.Clamp(bits, -4000, 4000)));
}
