namespace Markov;

/// <summary>The recipe for a discrete chain: draw each state from the row of the state before it.</summary>
internal sealed class Walker(SparseMatrix<double> matrix)
{
    private readonly Sampler?[] rows = new Sampler?[matrix.Size];

    /// <summary>Fills in the run that begins with the first of <paramref name="states"/>.</summary>
    public void Walk(int[] states, SeededRandom random)
    {
        var state = states[0];
        for (var step = 1; step < states.Length; step++)
        {
            if (step % 65_536 == 1)
            {
                Work.Checkpoint();
            }

            var row = rows[state] ??= new Sampler(matrix.Row(state));
            state = row.Pick(random.NextDouble());
            states[step] = state;
        }
    }
}
