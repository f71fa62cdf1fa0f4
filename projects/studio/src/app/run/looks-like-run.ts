const ARGO_YAML = /^[ -]*(apiVersion: *["']?argoproj\.io|(outboundNodes|boundaryID|compressedNodes):\s)/m;

/** Whether a file starts as the records of dbt and Argo do, in whatever order their keys are. */
export async function looksLikeRun(file: File): Promise<boolean> {
  const head = (await file.slice(0, 20_000).text()).replaceAll('\0', '');
  return (
    ARGO_YAML.test(head) ||
    /"(dbt_version|child_map|parent_map|thread_id|outboundNodes|boundaryID|compressedNodes)"\s*:|"apiVersion"\s*:\s*"argoproj\.io/.test(
      head,
    )
  );
}
