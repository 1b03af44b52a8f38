using System.Numerics;
using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>
/// The exact stationary vector of a dense class. With each row scaled to whole numbers, a state's weight is a whole
/// number too: the sum over the spanning trees directed to it, which is less than the product of the row sums. So the
/// states are eliminated modulo enough small primes, and the Chinese remainder theorem gives the weights. No long
/// fraction is ever cancelled.
/// </summary>
internal static class ModularStationary
{
    private const int MostStates = 1_000;
    private const double MostOperations = 1e10;

    // A thousand products of two remainders still add up within 64 bits.
    private const int PrimeBits = 27;

    /// <summary>Null if the class is too large, or its numbers are too long.</summary>
    public static Fraction[]? Solve(SparseMatrix<Fraction> matrix, int[] states)
    {
        var size = states.Length;
        if (size > MostStates)
        {
            return null;
        }

        var mostBits = Math.Min(3 * Limits.ExactDigits, MostOperations * PrimeBits / (Math.Pow(size, 3) / 3));
        var (block, rows, scales, bits) = (matrix.Restrict(states), new BigInteger[size][], new BigInteger[size], 0L);
        for (var i = 0; i < size; i++)
        {
            Work.Checkpoint();
            (rows[i], scales[i]) = (new BigInteger[size], BigInteger.One);
            var moves = block.Row(i).Where(move => move.Column != i).ToList();
            foreach (
                var denominator in moves
                    .Select(move => move.Value.Denominator)
                    .TakeWhile(_ => scales[i].GetBitLength() <= mostBits)
            )
            {
                scales[i] *= denominator / BigInteger.GreatestCommonDivisor(scales[i], denominator);
            }

            moves.ForEach(move => rows[i][move.Column] = move.Value.Numerator * (scales[i] / move.Value.Denominator));
            bits += rows[i].Aggregate(BigInteger.Add).GetBitLength();
            if (bits + scales[i].GetBitLength() > mostBits)
            {
                return null;
            }
        }

        BigInteger[] weights = [.. TreeWeights(rows, bits).Zip(scales, BigInteger.Multiply)];
        var total = weights.Aggregate(BigInteger.Add);
        return Array.ConvertAll(weights, weight => new Fraction(weight, total));
    }

    private static BigInteger[] TreeWeights(BigInteger[][] rows, long bits)
    {
        var (weights, modulus, space) = (
            new BigInteger[rows.Length],
            BigInteger.One,
            Panel<ulong>.Allocate(rows.Length, rows.Length)
        );
        using var progress = new Progress("Solving exactly");
        for (var prime = (1UL << PrimeBits) - 1; modulus.GetBitLength() <= bits; prime -= 2)
        {
            progress.Report(modulus.GetBitLength(), bits);
            if (IsPrime(prime) && Remainders(rows, prime, space) is { } remainders)
            {
                var inverse = Inverse((ulong)(modulus % prime), prime);
                for (var i = 0; i < weights.Length; i++)
                {
                    weights[i] += modulus * ((remainders[i] + prime - (ulong)(weights[i] % prime)) * inverse % prime);
                }

                modulus *= prime;
            }
        }

        return weights;
    }

    // Null for the rare prime that divides a pivot.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong[]? Remainders(BigInteger[][] rows, ulong prime, Panel<ulong> a)
    {
        var (size, trees) = (rows.Length, 1UL);
        var (inverses, weights) = (new ulong[size], new ulong[size]);
        for (var i = 0; i < size; i++)
        {
            var row = a.Row(i);
            for (var j = 0; j < size; j++)
            {
                row[j] = (ulong)(rows[i][j] % (int)prime);
            }

            for (var k = 0; k < i; k++)
            {
                var share = row[k] = row[k] % prime * inverses[k] % prime;
                var onward = a.Row(k);
                for (var j = k + 1; j < row.Length; j++)
                {
                    row[j] += share * onward[j];
                }
            }

            var exit = 0UL;
            for (var j = i + 1; j < size; j++)
            {
                exit += row[j] %= prime;
            }

            (inverses[i], trees) = (Inverse(exit % prime, prime), i < size - 1 ? exit % prime * trees % prime : trees);
        }

        weights[^1] = trees;
        for (var i = size - 1; i >= 0; i--)
        {
            weights[i] %= prime;
            for (var k = 0; k < i; k++)
            {
                weights[k] += weights[i] * a[i, k];
            }
        }

        return trees == 0 ? null : weights;
    }

    // Fermat: aᵖ⁻² · a = 1.
    private static ulong Inverse(ulong value, ulong prime) => (ulong)BigInteger.ModPow(value, prime - 2, prime);

    private static bool IsPrime(ulong odd)
    {
        var divisor = 3UL;
        while (divisor * divisor <= odd && odd % divisor != 0)
        {
            divisor += 2;
        }

        return divisor * divisor > odd;
    }
}
