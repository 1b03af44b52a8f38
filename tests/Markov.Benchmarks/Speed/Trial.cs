using System.Runtime.InteropServices;

namespace Markov.Benchmarks;

/// <summary>A workload with its input built.</summary>
/// <param name="Fresh">Gives the work to time, on a chain that remembers nothing from an earlier run.</param>
/// <param name="Answer">Writes the work's result as the peer writes its own.</param>
/// <param name="WriteInput">Puts the input into a folder for the peer.</param>
internal sealed record Trial(Func<Func<object>> Fresh, Func<object, byte[]> Answer, Action<string> WriteInput)
{
    public static Trial Of<TChain, TResult>(
        TChain model,
        Func<TChain, TResult> work,
        Func<TResult, IEnumerable<double>> numbers
    )
        where TChain : Chain<double>
        where TResult : notnull
    {
        var isUsed = false;
        return new(Fresh, result => Bytes(numbers((TResult)result)), folder => Write(model.Entries, folder));

        Func<object> Fresh()
        {
            var chain = isUsed ? Copy(model) : model;
            isUsed = true;
            return () => work((TChain)chain);
        }
    }

    public static byte[] Bytes(IEnumerable<double> numbers) => MemoryMarshal.AsBytes<double>([.. numbers]).ToArray();

    private static Chain<double> Copy(Chain<double> model) =>
        model is DiscreteChain<double> discrete ? discrete.ToDouble() : ((ContinuousChain<double>)model).ToDouble();

    // Compressed sparse rows, with the states in our order.
    private static void Write(SparseMatrix<double> matrix, string folder)
    {
        var (starts, columns, values) = matrix;
        File.WriteAllBytes(Path.Combine(folder, "starts.bin"), MemoryMarshal.AsBytes<int>(starts));
        File.WriteAllBytes(Path.Combine(folder, "columns.bin"), MemoryMarshal.AsBytes<int>(columns));
        File.WriteAllBytes(Path.Combine(folder, "values.bin"), MemoryMarshal.AsBytes<double>(values));
    }
}
