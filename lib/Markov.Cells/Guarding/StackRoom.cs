using System.Runtime.CompilerServices;

namespace Markov.Cells;

/// <summary>
/// Knows whether one thread's stack, which grows downwards, has room for another call. It refuses early, because
/// <c>finally</c> blocks run on top of the full stack, and may call functions themselves.
/// </summary>
internal sealed class StackRoom
{
    /// <summary>The length of <see cref="CellGuard.SafeStack"/>. It is small beside the room that .NET vouches for.</summary>
    public const uint SafeBytes = 32 << 10;

    // A thread with less in use keeps no reserve, since its whole stack may be smaller than that.
    private const uint DeepBytes = 512 << 10;
    private const int ReserveSteps = 6;
    private const int StepBytes = 32 << 10;

    private nuint highest;
    private nuint lowestAllowed = nuint.MaxValue;

    /// <summary>Whether the thread is cleaning up, in the reserve, after a refusal.</summary>
    public bool IsOverdrawn { get; private set; }

    /// <summary>The address of the top of the caller's stack.</summary>
    public static nuint Here()
    {
        byte mark = 0;
        return (nuint)Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref mark);
    }

    public bool IsDeep(nuint here) => highest > here && highest - here > DeepBytes;

    public bool HasRoom(nuint here)
    {
        highest = Math.Max(highest, here);
        if (here >= lowestAllowed)
        {
            IsOverdrawn = false;
            return true;
        }

        if (IsOverdrawn)
        {
            return HasSteps(0);
        }

        IsOverdrawn = !HasSteps(IsDeep(here) ? ReserveSteps : 0);
        if (!IsOverdrawn)
        {
            lowestAllowed = here - (SafeBytes / 2);
        }

        return !IsOverdrawn;
    }

    // .NET says only whether a fixed amount is left, so it is asked again from further down.
    private static bool HasSteps(int steps) =>
        RuntimeHelpers.TryEnsureSufficientExecutionStack() && (steps == 0 || HasStepsBelow(steps - 1));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool HasStepsBelow(int steps)
    {
        Span<byte> step = stackalloc byte[StepBytes];
        return HasSteps(steps) && !step.Contains((byte)1);
    }
}
