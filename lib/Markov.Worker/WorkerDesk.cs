using System.Diagnostics;
using System.Reflection;
using System.Text.Json.Nodes;
using Markov.Cells;
using Markov.Problems;

namespace Markov.Worker;

/// <summary>Runs one student's cells as the grader sends them, and sends back their answers as data.</summary>
internal sealed class WorkerDesk(Channel channel, JsonNode job, CellConsole console)
    : Desk((string)job["assignment"]!, (string)job["student"]!)
{
    private const int LongestAnswer = 200_000;
    private const int LongestError = 400;

    // Filling the deep stack takes a second, which for every input would use up the other questions' time.
    private const int StackAfterRecursion = 2 << 20;

    private readonly CellHost host = new();
    private readonly object?[] slots = CellHost.Slots((int)job["cells"]!);
    private readonly Dictionary<string, (Delegate Function, HandedIn? Notes)> functions = [];
    private readonly Dictionary<Assembly, int> cellsByCode = [];
    private int cell;

    public static void Serve(Channel channel)
    {
        var job = channel.Receive();
        using var console = new CellConsole((long)job["output"]!);
        var desk = new WorkerDesk(channel, job, console);
        Shared = desk;
        Console.SetOut(console);
        Console.SetError(console);
        Console.SetIn(CellConsole.NoKeyboard);
        channel.Send(new() { ["confined"] = Confinement.IsApplied });
        channel.Done();
        while (true)
        {
            channel.Done(desk.Attempt(channel.Receive()));
        }
    }

    public override string PathOf(string dataFile) => Path.Combine((string)job["data"]!, Path.GetFileName(dataFile));

    public override Result Take(string id, object? answer)
    {
        if (answer is Delegate function && !IsPlaceholder(function))
        {
            var notes = AnswerSource.Current as HandedIn;
            functions[FunctionKey(cell, id)] = (function, notes);
            channel.Send(new() { ["answer"] = id, ["divisions"] = Announce(notes) });
        }
        else
        {
            Send(
                id,
                answer is Delegate ? new Response.Blank() : AnswerSource.Annotate(id, ResponseReader.Read(answer))
            );
        }

        return Nothing;
    }

    private static string FunctionKey(int cell, string id) => FormattableString.Invariant($"{cell} {id}");

    // Once it has seen the hidden inputs, the worker may only choose among these.
    private static string? Announce(HandedIn? notes) =>
        notes?.Candidates is [_, ..] divisions
            ? ResponseJson.Write(new Response.Divided(new Response.Blank(), divisions))
            : null;

    // Completes "The cell …".
    private static string Describe(Exception thrown) =>
        RuntimeErrors.Unwrap(thrown) switch
        {
            CellStoppedException stop => stop.Message,
            TooDeepException deep => $"overflowed the stack. {RuntimeErrors.Advice(deep)}",
            OutOfMemoryException full => $"asked for more memory than is allowed. {RuntimeErrors.Advice(full)}",
            NotImplementedException => "still has a ToDo in it.",
            MarkovException ours => $"stopped with an error: {ours.Message}",
            var other =>
                $"stopped with {other.GetType().Name}: {RuntimeErrors.Cause(other)} {RuntimeErrors.Advice(other)}".TrimEnd(),
        };

    // The worker has no source, so the grader quotes the line.
    private void SendLineOf(Exception error)
    {
        if (error is OutOfMemoryException or CellStoppedException or NotImplementedException)
        {
            return;
        }

        var places = RunningLines.Frames(error).Select(frame => (Cell: CellOf(frame), Line: frame.GetFileLineNumber()));
        if (places.FirstOrDefault(place => place.Cell is not null) is ({ } owner, var line))
        {
            channel.Send(new() { ["faultCell"] = owner, ["faultLine"] = line });
        }
    }

    private int? CellOf(StackFrame frame) =>
        frame.GetMethod()?.Module.Assembly is { } code && cellsByCode.TryGetValue(code, out var number) ? number : null;

    private string? Attempt(JsonNode request)
    {
        try
        {
            console.StartCell();
            cell = (int)request["cell"]!;
            if ((string?)request["try"] is { } id)
            {
                var (function, notes) = functions[FunctionKey(cell, id)];
                notes?.Resume();
                var breach = SolverBan.FromJson(request["ban"])?.Breach(function);
                Send(id, breach ?? AnswerSource.Annotate(notes, Try(function, request["inputs"]!.AsArray())));
                return null;
            }

            var type = host.Load(Convert.FromBase64String((string)request["image"]!), cell);
            cellsByCode[type.Assembly] = cell;
            if ((bool)request["skip"]!)
            {
                CellHost.Skip(type, slots);
            }
            else
            {
                CellHost.Run(type, slots);
            }

            return null;
        }
        catch (Exception error)
        {
            if (request["try"] is null)
            {
                SendLineOf(error);
            }

            var text = Describe(error);
            return text[..Math.Min(text.Length, LongestError)];
        }
    }

    // One input at a time, so that an exception loses only that input. The grader keeps the time.
    private static Response Try(Delegate function, JsonArray inputs)
    {
        var (trials, stackBytes) = (new List<Response>(), FunctionTrial.DeepStack);
        foreach (var input in inputs)
        {
            trials.Add(FunctionTrial.Run(function, [InputJson.ReadList(input!)], Timeout.InfiniteTimeSpan, stackBytes));
            if (trials[^1] is Response.Calls { Results: [var result] } && IEndlessRecursion.Result.Equals(result))
            {
                stackBytes = StackAfterRecursion;
            }
        }

        return trials.FirstOrDefault(trial => trial is not Response.Calls)
            ?? new Response.Calls([.. trials.SelectMany(trial => ((Response.Calls)trial).Results)]);
    }

    private void Send(string id, Response response)
    {
        var json = ResponseJson.Write(response);
        if (json.Length > LongestAnswer)
        {
            json = ResponseJson.Write(new Response.Unusable("Your answer is far longer than any question needs."));
        }

        channel.Send(new() { ["answer"] = id, ["response"] = json });
    }
}
