using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>
/// Speeds up a long simulation without changing it. Nearly always the first eight bits of a draw already decide which
/// move the <see cref="Sampler"/> will pick, so the answer is looked up, and the sampler is asked only about the rest.
/// </summary>
internal sealed class StepTable
{
    public const int Slots = 256;
    public const int MostStates = 2048;
    private const short Undecided = -1;

    private readonly Sampler[] rows;
    private readonly short[] next;

    public StepTable(SparseMatrix<double> matrix)
    {
        rows = [.. Enumerable.Range(0, matrix.Size).Select(i => new Sampler(matrix.Row(i)))];
        next = new short[matrix.Size * Slots];
        for (var place = 0; place < next.Length; place++)
        {
            var (row, slot) = (rows[place / Slots], (double)(place % Slots));
            var lowest = row.Pick(slot / Slots);
            next[place] = lowest == row.Pick(Math.BitDecrement((slot + 1) / Slots)) ? (short)lowest : Undecided;
        }
    }

    /// <summary>Fills in the run that begins with the first of <paramref name="states"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Walk(int[] states, SeededRandom random)
    {
        var (state, table) = (states[0], next);
        for (var step = 1; step < states.Length; step++)
        {
            if ((step & 0xFFFF) == 1)
            {
                Work.Checkpoint();
            }

            var bits = random.NextBits();
            int decided = table[(state * Slots) + (int)(bits >> 56)];
            states[step] = state = decided != Undecided ? decided : rows[state].Pick(SeededRandom.Uniform(bits));
        }
    }
}
