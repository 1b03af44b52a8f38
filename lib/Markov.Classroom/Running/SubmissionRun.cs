using System.Text.Json.Nodes;

namespace Markov.Classroom;

/// <summary>
/// Runs one notebook in a fresh worker. When a cell takes the worker down, another is started and the notebook runs
/// again without that cell. Functions get their hidden inputs only after the last cell, so that no cell can pass them
/// on in an answer or an error.
/// </summary>
internal sealed class SubmissionRun(
    Master master,
    Variant variant,
    CompiledNotebook notebook,
    Sandbox sandbox,
    RunLimits limits
)
{
    private const int MostWorkers = 12;
    private static readonly string Blank = ResponseJson.Write(new Response.Blank());
    private static readonly string FunctionForValue = ResponseJson.Write(
        new Response.Unusable("That is a function, and this question asks for a value.")
    );

    // A null response stands for a function that waits to be tried.
    private readonly Dictionary<string, (int Cell, string? Response)> answers = [];
    private readonly Dictionary<int, string> faults = notebook.Faults.ToDictionary(
        fault => fault.Cell,
        fault => fault.Cause
    );
    private readonly Dictionary<string, string> stopped = [];
    private readonly Dictionary<string, string?> announced = [];
    private readonly Dictionary<int, (int Cell, int Line)?> thrown = [];
    private readonly HashSet<int> fatal = [];
    private double spent;
    private int reached;
    private bool inputsAreOut;

    private IEnumerable<string> Untried =>
        answers
            .Where(answer => answer.Value.Response is null && !stopped.ContainsKey(answer.Key))
            .Select(answer => answer.Key);

    public async Task<Evidence> RunAsync(CancellationToken cancellation)
    {
        var job = new JsonObject
        {
            ["assignment"] = master.Name,
            ["student"] = variant.Student,
            ["data"] = sandbox.DataFolder,
            ["cells"] = notebook.Cells.Count + notebook.Written,
            ["output"] = RunLimits.PrintedCharacters,
        };
        var finished = false;
        for (var workers = 0; !finished && workers < MostWorkers && spent < limits.SubmissionSeconds; workers++)
        {
            await using var worker = await WorkerProcess.StartAsync(sandbox, "run", limits, job, cancellation);
            finished = await RunCellsAsync(worker, cancellation) && await TryFunctionsAsync(worker, cancellation);
            spent += worker.Spent;
        }

        Untried.ToList().ForEach(id => stopped[id] = "could not be tried, since the notebook had used up its time.");
        if (reached < notebook.Cells.Count)
        {
            faults.TryAdd(
                notebook.Cells[reached].Index,
                "and the cells below it were not run, since the notebook had used up its time or crashed too often."
            );
        }

        return new(
            answers
                .Where(answer => answer.Value.Response is not null)
                .ToDictionary(answer => answer.Key, answer => answer.Value.Response!),
            [
                .. faults
                    .Where(fault => fault.Key < notebook.Written)
                    .OrderBy(fault => fault.Key)
                    .Select(fault => new CellFault(fault.Key, fault.Value)
                    {
                        Thrown = thrown.GetValueOrDefault(fault.Key),
                    }),
            ],
            stopped
        );
    }

    private async Task<bool> RunCellsAsync(WorkerProcess worker, CancellationToken cancellation)
    {
        foreach (var (position, cell) in notebook.Cells.Index())
        {
            reached = Math.Max(reached, position + 1);
            try
            {
                var request = new JsonObject
                {
                    ["cell"] = cell.Index,
                    ["image"] = cell.Image,
                    ["skip"] = fatal.Contains(cell.Index),
                };
                if (
                    await AskAsync(worker, request, reply => Record(cell.Index, reply), cancellation) is { } error
                    && !inputsAreOut
                )
                {
                    faults.TryAdd(cell.Index, error);
                }
            }
            catch (WorkerStoppedException stop)
            {
                fatal.Add(cell.Index);
                faults[cell.Index] = stop.Message;
                return false;
            }
        }

        return true;
    }

    private async Task<bool> TryFunctionsAsync(WorkerProcess worker, CancellationToken cancellation)
    {
        foreach (var id in Untried.ToList())
        {
            inputsAreOut = true;
            var cell = answers[id].Cell;
            var request = new JsonObject
            {
                ["cell"] = cell,
                ["try"] = id,
                ["ban"] = variant.Questions[id].Question.Options.Ban?.ToJson(),
                ["inputs"] = new JsonArray([.. variant.Questions[id].Rubric.Trials!.Select(InputJson.List)]),
            };
            try
            {
                string? response = null;
                await AskAsync(worker, request, reply => response = reply.TextAt("response"), cancellation);
                answers[id] = (
                    cell,
                    response is null ? null : TrialReply.Screen(response, announced.GetValueOrDefault(id))
                );
                if (response is null)
                {
                    stopped[id] = "could not be tried, since its cell did not finish.";
                }
            }
            catch (WorkerStoppedException stop)
            {
                stopped[id] = stop.Message;
                return !Untried.Any();
            }
        }

        return true;
    }

    private Task<string?> AskAsync(
        WorkerProcess worker,
        JsonObject request,
        Action<JsonNode> onReply,
        CancellationToken cancellation
    ) => worker.AskAsync(request, limits.SubmissionSeconds - spent - worker.Spent, onReply, cancellation);

    private static int? Whole(JsonNode? node) =>
        node is JsonValue value && value.TryGetValue(out int number) ? number : null;

    // The lowest answer counts. A placeholder is no answer, and the grader's own cells only fill gaps.
    private void Record(int cell, JsonNode reply)
    {
        if (!inputsAreOut && Whole(reply.At("faultCell")) is { } owner && Whole(reply.At("faultLine")) is { } line)
        {
            thrown.TryAdd(cell, (owner, line));
        }

        var response = reply.TextAt("response");
        if (
            reply.TextAt("answer") is not { } id
            || !variant.Questions.TryGetValue(id, out var posed)
            || response == Blank
            || inputsAreOut
        )
        {
            return;
        }

        if (!answers.TryGetValue(id, out var earlier) || (cell >= earlier.Cell && cell < notebook.Written))
        {
            answers[id] = (cell, response ?? (posed.Rubric.Trials is null ? FunctionForValue : null));
            announced[id] = reply.TextAt("divisions");
        }
    }
}
