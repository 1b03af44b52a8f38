using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Markov;

/// <summary>
/// The matrix product on which all dense work is built. A block of the right factor is packed to stay in the
/// second-level cache, six rows of the left stay in the first, and a tile of the result stays in twelve registers.
/// Every instruction set adds the same terms in the same order, so all that fuse multiplication and addition give the
/// same bits.
/// </summary>
internal static unsafe class TiledProduct
{
    public const int TileRows = 6;
    public const int WidestTile = 16;

    private const int BlockDepth = 256;
    private const int BlockWidth = 192;
    private const int CacheLine = 64;

    [ThreadStatic]
    private static double[]? packingSpace;

    /// <summary>The width of the vectors in use, in bits.</summary>
    public static int VectorBits
    {
        get
        {
            if (Avx512F.IsSupported)
            {
                return 512;
            }

            return Vector256.IsHardwareAccelerated ? 256 : 128;
        }
    }

    /// <summary>
    /// Where to halve a range that is longer than <paramref name="tile"/>, so that the first part fills whole tiles.
    /// </summary>
    public static int Middle(int first, int end, int tile) => first + ((end - first + tile - 1) / tile / 2 * tile);

    /// <summary>left · right, on all cores.</summary>
    public static Panel<double> Of(Panel<double> left, Panel<double> right)
    {
        var result = Panel<double>.Allocate(left.Rows, right.Columns);
        SplitRows(left, right, rows => Write(left.Slice(rows, ..), right, result.Slice(rows, ..)));
        return result;
    }

    /// <summary>The same for arrays of rows.</summary>
    public static double[][] Of(double[][] left, double[][] right) =>
        Of(Panel<double>.Of(left), Panel<double>.Of(right)).ToRows();

    /// <summary>Shares the rows of a product between the cores.</summary>
    public static void SplitRows(Panel<double> left, Panel<double> right, Action<Range> part) =>
        Tuning.Split(left.Rows, (double)left.Rows * right.Rows * right.Columns / Tuning.ProductSpeedUp, (first, end) =>
            part(first..end)
        );

    /// <summary>sum += left · right, on this thread. The sum must not overlap a factor.</summary>
    public static void Add(Panel<double> left, Panel<double> right, Panel<double> sum) =>
        Multiply(left, right, sum, adds: true, VectorBits);

    /// <summary>
    /// result = left · right, on this thread. The result must not overlap a factor, and the factors must not be empty.
    /// </summary>
    public static void Write(Panel<double> left, Panel<double> right, Panel<double> result) =>
        Multiply(left, right, result, adds: false, VectorBits);

    /// <summary>
    /// Either of those, with vectors of a given width. .NET imitates a width that the processor lacks, so tests can run
    /// them all.
    /// </summary>
    public static void Multiply(Panel<double> left, Panel<double> right, Panel<double> sum, bool adds, int vectorBits)
    {
        if (left.Columns != right.Rows || sum.Rows != left.Rows || sum.Columns != right.Columns)
        {
            throw new ArgumentException("The shapes of the matrices do not fit.", nameof(sum));
        }

        switch (vectorBits)
        {
            case 512:
                Multiply<Vector512<double>, Lanes512>(left, right, sum, adds);
                break;
            case 256:
                Multiply<Vector256<double>, Lanes256>(left, right, sum, adds);
                break;
            default:
                Multiply<Vector128<double>, Lanes128>(left, right, sum, adds);
                break;
        }
    }

    private static void Multiply<TVector, TLanes>(Panel<double> left, Panel<double> right, Panel<double> sum, bool adds)
        where TVector : struct
        where TLanes : struct, ILanes<TVector>
    {
        fixed (double* space = packingSpace ??= new double[(BlockDepth * BlockWidth) + CacheLine])
        {
            var packed = (double*)(((nint)space + CacheLine - 1) & -CacheLine);
            for (var k = 0; k < right.Rows; k += BlockDepth)
            {
                var depth = k..Math.Min(k + BlockDepth, right.Rows);
                for (var j = 0; j < right.Columns; j += BlockWidth)
                {
                    var width = j..Math.Min(j + BlockWidth, right.Columns);
                    Pack<TVector, TLanes>(right.Slice(depth, width), packed);
                    AddBlock<TVector, TLanes>(left.Slice(.., depth), packed, sum.Slice(.., width), adds || k > 0);
                }

                if (right.Rows > BlockDepth)
                {
                    Work.Checkpoint();
                }
            }
        }
    }

    // Strips one tile wide, each row after row, with zeros past the last column. Eight rows at a time, because the
    // strips start at like addresses and would push each other out of the cache.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Pack<TVector, TLanes>(Panel<double> block, double* packed)
        where TVector : struct
        where TLanes : struct, ILanes<TVector>
    {
        var (tileWidth, depth, stride) = (2 * TLanes.Count, block.Rows, (nint)block.Stride);
        fixed (double* data = block.Data)
        {
            for (var top = 0; top < depth; top += 8)
            {
                for (var j = 0; j < block.Columns; j += tileWidth)
                {
                    var source = data + block.Offset + (top * stride) + j;
                    var target = packed + (j * depth) + (top * tileWidth);
                    var filled = Math.Min(tileWidth, block.Columns - j);
                    for (var left = Math.Min(8, depth - top); left > 0; left--, source += stride, target += tileWidth)
                    {
                        if (filled == tileWidth)
                        {
                            TLanes.Store(target, TLanes.Load(source));
                            TLanes.Store(target + TLanes.Count, TLanes.Load(source + TLanes.Count));
                            continue;
                        }

                        for (var lane = 0; lane < tileWidth; lane++)
                        {
                            target[lane] = lane < filled ? source[lane] : 0;
                        }
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddBlock<TVector, TLanes>(Panel<double> left, double* packed, Panel<double> sum, bool adds)
        where TVector : struct
        where TLanes : struct, ILanes<TVector>
    {
        var (tileWidth, depth) = (2 * TLanes.Count, left.Columns);
        var edge = stackalloc double[TileRows * WidestTile];
        fixed (
            double* leftData = left.Data,
                sumData = sum.Data
        )
        {
            for (var i = 0; i < sum.Rows; i += TileRows)
            {
                var rows = Math.Min(TileRows, sum.Rows - i);
                if (!adds)
                {
                    // Here and not beforehand, so that the result passes through the cache once less.
                    sum.Slice(i..(i + rows), ..).Clear();
                }

                var a = leftData + left.Offset + ((long)i * left.Stride);
                for (var j = 0; j < sum.Columns; j += tileWidth)
                {
                    var c = sumData + sum.Offset + ((long)i * sum.Stride) + j;
                    var columns = Math.Min(tileWidth, sum.Columns - j);
                    if (rows == TileRows && columns == tileWidth)
                    {
                        AddTile<TVector, TLanes>(a, left.Stride, rows, packed + (j * depth), depth, c, sum.Stride);
                        continue;
                    }

                    new Span<double>(edge, TileRows * WidestTile).Clear();
                    AddTile<TVector, TLanes>(a, left.Stride, rows, packed + (j * depth), depth, edge, WidestTile);
                    for (var row = 0; row < rows; row++)
                    {
                        Spans.AddMultiple(
                            new(c + (row * sum.Stride), columns),
                            1,
                            new(edge + (row * WidestTile), columns)
                        );
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void AddTile<TVector, TLanes>(
        double* a0,
        nint aStride,
        int rows,
        double* b,
        nint depth,
        double* c,
        nint cStride
    )
        where TVector : struct
        where TLanes : struct, ILanes<TVector>
    {
        for (var row = 0; Sse.IsSupported && row < TileRows; row++)
        {
            Sse.Prefetch0(c + (row * cStride));
            Sse.Prefetch0(c + (row * cStride) + TLanes.Count);
            Sse.Prefetch0(c + (row * cStride) + (2 * TLanes.Count) - 1);
        }

        // At the bottom edge the last row stands in for those that are missing.
        var a1 = rows > 1 ? a0 + aStride : a0;
        var a2 = rows > 2 ? a1 + aStride : a1;
        var a3 = rows > 3 ? a2 + aStride : a2;
        var a4 = rows > 4 ? a3 + aStride : a3;
        var a5 = rows > 5 ? a4 + aStride : a4;
        TVector c00 = default,
            c01 = default,
            c10 = default,
            c11 = default,
            c20 = default,
            c21 = default;
        TVector c30 = default,
            c31 = default,
            c40 = default,
            c41 = default,
            c50 = default,
            c51 = default;
        for (nint k = 0; k < depth; k++, b += 2 * TLanes.Count)
        {
            var left = TLanes.Load(b);
            var right = TLanes.Load(b + TLanes.Count);
            var factor = TLanes.Repeat(a0[k]);
            c00 = TLanes.MultiplyAdd(factor, left, c00);
            c01 = TLanes.MultiplyAdd(factor, right, c01);
            factor = TLanes.Repeat(a1[k]);
            c10 = TLanes.MultiplyAdd(factor, left, c10);
            c11 = TLanes.MultiplyAdd(factor, right, c11);
            factor = TLanes.Repeat(a2[k]);
            c20 = TLanes.MultiplyAdd(factor, left, c20);
            c21 = TLanes.MultiplyAdd(factor, right, c21);
            factor = TLanes.Repeat(a3[k]);
            c30 = TLanes.MultiplyAdd(factor, left, c30);
            c31 = TLanes.MultiplyAdd(factor, right, c31);
            factor = TLanes.Repeat(a4[k]);
            c40 = TLanes.MultiplyAdd(factor, left, c40);
            c41 = TLanes.MultiplyAdd(factor, right, c41);
            factor = TLanes.Repeat(a5[k]);
            c50 = TLanes.MultiplyAdd(factor, left, c50);
            c51 = TLanes.MultiplyAdd(factor, right, c51);
        }

        TLanes.AddTo(c, c00);
        TLanes.AddTo(c + TLanes.Count, c01);
        TLanes.AddTo(c + cStride, c10);
        TLanes.AddTo(c + cStride + TLanes.Count, c11);
        TLanes.AddTo(c + (2 * cStride), c20);
        TLanes.AddTo(c + (2 * cStride) + TLanes.Count, c21);
        TLanes.AddTo(c + (3 * cStride), c30);
        TLanes.AddTo(c + (3 * cStride) + TLanes.Count, c31);
        TLanes.AddTo(c + (4 * cStride), c40);
        TLanes.AddTo(c + (4 * cStride) + TLanes.Count, c41);
        TLanes.AddTo(c + (5 * cStride), c50);
        TLanes.AddTo(c + (5 * cStride) + TLanes.Count, c51);
    }
}
