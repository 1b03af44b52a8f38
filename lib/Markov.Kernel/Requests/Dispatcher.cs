namespace Markov.Kernel;

/// <summary>Sends each message to whatever answers it. Only cells wait their turn.</summary>
internal sealed class Dispatcher(Outbox outbox, CellQueue cells, Assistance assistance, Action shutDown)
{
    /// <summary>Called on the sockets' thread, which it does not hold up.</summary>
    public void Take(Message message)
    {
        if (message.Channel == Channel.Stdin)
        {
            cells.TakeInput(message);
        }
        else if (message.Type == CellQueue.RequestType)
        {
            assistance.Notice(message);
            cells.Add(message);
        }
        else
        {
            _ = HandleAsync(message);
        }
    }

    private static JsonObject Ok(string name, JsonNode value) => new() { ["status"] = "ok", [name] = value };

    private async Task HandleAsync(Message request)
    {
        outbox.Busy(request);
        try
        {
            if (await AnswerAsync(request) is { } reply)
            {
                outbox.Reply(request, reply);
            }
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A client waits for a reply to every request, however odd.
            Log.Write($"A {request.Type} failed. {error}");
            outbox.Reply(request, Outbox.ErrorReply(error.Message));
        }

        outbox.Idle(request);
        if (request.Type == "shutdown_request")
        {
            // For a restart too: it is the client that starts the next kernel.
            shutDown();
        }
    }

    private async Task<JsonObject?> AnswerAsync(Message request)
    {
        var content = request.Content;
        switch (request.Type)
        {
            case "kernel_info_request":
                return KernelInfo.Reply();
            case "interrupt_request":
                cells.Stop();
                return new JsonObject { ["status"] = "ok" };
            case "shutdown_request":
                return Ok("restart", request.Flag("restart") ?? false);
            case "complete_request":
                return await Task.Run(() => assistance.CompleteAsync(content, request.Language));
            case "inspect_request":
                return await Task.Run(() => assistance.InspectAsync(content, request.Language));
            case "is_complete_request":
                return await Task.Run(() => Completeness.Reply(content.TextAt("code") ?? "", request.Language));
            case "history_request":
                return cells.History.Reply(request);
            case "comm_info_request":
                return Ok("comms", new JsonObject());
            case "comm_open":
                RefuseComm(request);
                return null;
            default:
                // The protocol asks a kernel to pass over what it does not know.
                return null;
        }
    }

    // Comms are what widgets talk through, and this kernel has none.
    private void RefuseComm(Message request)
    {
        var comm = new JsonObject { ["comm_id"] = request.Content.TextAt("comm_id"), ["data"] = new JsonObject() };
        outbox.Publish(request, "comm_close", comm);
    }
}
