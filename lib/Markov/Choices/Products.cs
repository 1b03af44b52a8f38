using System.Numerics;

namespace Markov;

/// <summary>
/// Chooses how to multiply full matrices: by <see cref="MatrixProduct"/>, or by <see cref="TiledProduct"/>.
/// </summary>
internal static class Products
{
    public static T[][] Multiply<T>(T[][] left, T[][] right)
        where T : INumberBase<T>
    {
        if (!Tuning.Applies<T>(Math.Min(left.Length, right.Length)))
        {
            return MatrixProduct.Of(left, right);
        }

        return (T[][])(object)TiledProduct.Of((double[][])(object)left, (double[][])(object)right);
    }

    /// <summary>The product of two stochastic matrices, whose rows still sum to 1 after rounding.</summary>
    public static T[][] OfStochastic<T>(T[][] left, T[][] right)
        where T : INumberBase<T> => MatrixProduct.Rescaled(Multiply(left, right));
}
