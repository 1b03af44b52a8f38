using System.Runtime.Intrinsics;

namespace Markov;

/// <summary>What the tiled product needs from an instruction set.</summary>
internal unsafe interface ILanes<TVector>
{
    static abstract int Count { get; }

    static abstract TVector Load(double* source);

    static abstract void Store(double* target, TVector value);

    static abstract TVector Repeat(double value);

    /// <summary>left · right + sum, in one rounding wherever the processor can.</summary>
    static abstract TVector MultiplyAdd(TVector left, TVector right, TVector sum);

    static abstract void AddTo(double* target, TVector value);
}

/// <summary>AVX-512.</summary>
internal readonly unsafe struct Lanes512 : ILanes<Vector512<double>>
{
    public static int Count => Vector512<double>.Count;

    public static Vector512<double> Load(double* source) => Vector512.Load(source);

    public static void Store(double* target, Vector512<double> value) => value.Store(target);

    public static Vector512<double> Repeat(double value) => Vector512.Create(value);

    public static Vector512<double> MultiplyAdd(
        Vector512<double> left,
        Vector512<double> right,
        Vector512<double> sum
    ) => Vector512.MultiplyAddEstimate(left, right, sum);

    public static void AddTo(double* target, Vector512<double> value) => (Load(target) + value).Store(target);
}

/// <summary>AVX2.</summary>
internal readonly unsafe struct Lanes256 : ILanes<Vector256<double>>
{
    public static int Count => Vector256<double>.Count;

    public static Vector256<double> Load(double* source) => Vector256.Load(source);

    public static void Store(double* target, Vector256<double> value) => value.Store(target);

    public static Vector256<double> Repeat(double value) => Vector256.Create(value);

    public static Vector256<double> MultiplyAdd(
        Vector256<double> left,
        Vector256<double> right,
        Vector256<double> sum
    ) => Vector256.MultiplyAddEstimate(left, right, sum);

    public static void AddTo(double* target, Vector256<double> value) => (Load(target) + value).Store(target);
}

/// <summary>NEON on ARM, and SSE2 on older x86 processors.</summary>
internal readonly unsafe struct Lanes128 : ILanes<Vector128<double>>
{
    public static int Count => Vector128<double>.Count;

    public static Vector128<double> Load(double* source) => Vector128.Load(source);

    public static void Store(double* target, Vector128<double> value) => value.Store(target);

    public static Vector128<double> Repeat(double value) => Vector128.Create(value);

    public static Vector128<double> MultiplyAdd(
        Vector128<double> left,
        Vector128<double> right,
        Vector128<double> sum
    ) => Vector128.MultiplyAddEstimate(left, right, sum);

    public static void AddTo(double* target, Vector128<double> value) => (Load(target) + value).Store(target);
}
