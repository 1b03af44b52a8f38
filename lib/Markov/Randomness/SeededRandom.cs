using System.Numerics;
using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>
/// Random numbers that a seed fixes on every platform and in every release: Blackman and Vigna's xoshiro256**,
/// with its state filled by SplitMix64.
/// </summary>
public sealed class SeededRandom
{
    private ulong s0;
    private ulong s1;
    private ulong s2;
    private ulong s3;

    /// <summary>A generator that gives the same numbers whenever it is given the same seed.</summary>
    public SeededRandom(long seed)
    {
        var counter = unchecked((ulong)seed);
        (s0, s1, s2, s3) = (SplitMix(ref counter), SplitMix(ref counter), SplitMix(ref counter), SplitMix(ref counter));
    }

    /// <summary>A number drawn uniformly from [0, 1).</summary>
    public double NextDouble() => Uniform(NextBits());

    /// <summary>A whole number from 0 to <paramref name="count"/> − 1, all equally likely.</summary>
    /// <exception cref="MarkovException"><paramref name="count"/> is not positive.</exception>
    public int Next(int count)
    {
        if (count <= 0)
        {
            throw new MarkovException(
                $"Cannot choose among {Wording.Count(count, "number")}: the count must be at least 1."
            );
        }

        // Draws in the last, incomplete run of remainders would favour the small ones.
        var fairBelow = ulong.MaxValue - (ulong.MaxValue % (ulong)count);
        ulong bits;
        do
        {
            bits = NextBits();
        } while (bits >= fairBelow);
        return (int)(bits % (ulong)count);
    }

    internal static double Uniform(ulong bits) => (bits >> 11) * (1.0 / (1UL << 53));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong NextBits()
    {
        var result = BitOperations.RotateLeft(s1 * 5, 7) * 9;
        (s0, s1, s2, s3) = (s0 ^ s1 ^ s3, s0 ^ s1 ^ s2, s0 ^ s2 ^ (s1 << 17), BitOperations.RotateLeft(s1 ^ s3, 45));
        return result;
    }

    private static ulong SplitMix(ref ulong counter)
    {
        var bits = counter += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
